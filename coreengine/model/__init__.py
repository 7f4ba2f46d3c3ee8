"""The project model: units, files, materials, ground, actions and subjects."""
