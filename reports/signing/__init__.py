"""PAdES signatures, through pyHanko."""

import warnings

# pyHanko imports a kind of key that we never use.
warnings.filterwarnings("ignore", "DSA is deprecated")
