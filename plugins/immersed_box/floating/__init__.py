"""The element afloat, and its safety against uplift in place."""
