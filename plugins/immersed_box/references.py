"""The works that the methods follow, as reports cite them."""

VAN_LAGEN = "G. van Lagen, Immersed tunnels subjected to a sunken ship load. Thesis, TU Delft, 2016."
DE_JONG = "D.J. de Jong, Explosion loads in immersed tunnels. Thesis, TU Delft, 2009."
