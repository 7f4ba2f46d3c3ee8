"""Whom we trust: only the certificates that the user names, and never through the network."""

import datetime
from collections.abc import Sequence
from typing import Any

from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

# Firms issue signing certificates with either use.
KEY_USAGE = KeyUsageConstraints(key_usage={"non_repudiation", "digital_signature"}, match_all_key_usages=False)


def trust_context(trusted: Sequence[Any], moment: datetime.datetime | None = None) -> ValidationContext:
    return ValidationContext(trust_roots=list(trusted), allow_fetching=False, moment=moment)


def is_trusted(status: Any, moment: datetime.datetime | None = None) -> bool:
    """pyHanko does not look at the dates of a certificate that is itself among the trusted ones."""
    certificate, moment = status.signing_cert, moment or datetime.datetime.now(datetime.UTC)
    return bool(status.trusted and certificate.not_valid_before <= moment <= certificate.not_valid_after)


def why_untrusted(status: Any) -> str:
    end = status.signing_cert.not_valid_after
    if end < datetime.datetime.now(datetime.UTC):
        return f"its certificate expired on {end:%Y-%m-%d}, and no trusted timestamp shows that it was good when used"
    return "its certificate does not lead to a trusted one that may sign documents; see --trust"
