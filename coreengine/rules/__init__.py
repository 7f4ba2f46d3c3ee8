"""Rule sets: read, parse, check dimensions, overlay, evaluate and trace."""
