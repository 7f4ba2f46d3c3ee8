"""The built-in rule sets, as YAML."""
