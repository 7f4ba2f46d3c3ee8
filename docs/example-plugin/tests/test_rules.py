from pathlib import Path

from coreengine.api import failed_examples

RULES = Path(__file__).parent.parent / "tunnelcheck_nen6720"


def test_worked_examples():
    assert failed_examples(RULES) == []
