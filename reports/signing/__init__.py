"""PAdES signatures, through pyHanko."""
