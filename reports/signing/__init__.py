"""PAdES signatures and approvals of rules, through pyHanko."""

import logging
import warnings

# pyHanko imports a kind of key that we never use, and logs tracebacks for findings that we report ourselves.
warnings.filterwarnings("ignore", "DSA is deprecated")
for _name in ("pyhanko", "pyhanko_certvalidator", "fontTools"):
    logging.getLogger(_name).addHandler(logging.NullHandler())
