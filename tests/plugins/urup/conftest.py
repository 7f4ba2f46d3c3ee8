import pytest

from coreengine.api import check
from tests.helpers import example


@pytest.fixture(scope="session")
def goes():
    return check(example("goes"))


@pytest.fixture(scope="session")
def starter():
    return check(example("urup"))
