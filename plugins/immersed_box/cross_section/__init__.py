"""The cross-section: a plane frame on compression-only springs."""
