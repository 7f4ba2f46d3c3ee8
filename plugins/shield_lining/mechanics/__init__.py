"""The mechanics of one segmented ring, per metre of tunnel and in SI units."""
