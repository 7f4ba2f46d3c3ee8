"""The tunnel as a beam on springs, and its joints."""
