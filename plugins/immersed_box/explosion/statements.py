"""What every report with an explosion says about its method."""

FRAME = (
    "An explosion acts in one tube at a time, on its four faces together: outward in one case and inward in another. "
    "The outward case is also solved without the cover on the roof.",
)
DYNAMIC = (
    "Under a pulse each member takes its own static equivalent, the largest over the shares of water that move with "
    "the roof and over the distances from a detonation. What differs between opposite members is inertia, and is "
    "taken off along the two members that join them.",
    "The elasto-plastic model takes its hinge moments from the bars and from the axial force that the frame gives "
    "under the resistances reached. A hinge is no stronger than the members that hold it.",
)
NOT_COVERED = (
    "Explosion: dynamic and direct shear, strain-rate effects and overstrength, members that swing against each "
    "other, interaction with soil and water beyond an added mass, and the spread of the load along the tube",
    "Explosion: the detailing of opening corners and of hinges in tension, and watertightness after yielding",
    "Explosion: escape doors, recesses, and expansion and immersion joints",
)
