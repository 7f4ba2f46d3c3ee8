"""What every report of an underpass says about its own limits."""

BEIJER = (
    "A.J. Beijer, Ultra Rapid UnderPass: the adaptation of the URUP method for the Netherlands. Thesis, TU Delft, 2010."
)
RULINGS = (
    "The ground is level, the alignment is symmetric about its low point, and corners are square except for the clearance.",
    "In strength combinations, weight and the water that buoys it are unfavourable together or favourable together; "
    "earth pressure on the walls varies on its own. Flotation is judged with the uplift factors only.",
    "Against uplift the paving counts for nothing, and the pit over a roof whose cover is dug away is pumped dry.",
    "Every ring is made alike. It is analysed under the crossed route, at the portal and with its cover dug away. Loads act on the "
    "centre-line lengths of the frame, which is held horizontally at the middle of the floor.",
    "Road and rail traffic take the general factor for variable actions, not the lower ones for bridges. Loads on the "
    "path are left out: spread evenly, they pass straight into the bed and only help against uplift.",
    "Segments are checked from face to face. Within d of a face that the member presses on, only the crushing limit "
    "applies to the Eurocode's shear.",
)
NOT_COVERED = (
    "Bending of the tunnel along its length, the strength of the ring joints, and differential settlement",
    "Dummy rings, the walls and floor of the open ramps, and the face where it is only partly in the ground",
    "The design of the cradle, and the means by which rings in fresh grout are held down",
    "Bending and prying of the box plates, anchorage of the boxes, a missing bolt, and corrosion of the bolts",
    "The corners of the ring as nodes, anchorage of bars, and spalling beside the jack shoes",
    "Vehicles over the closed part beside the route, and the grout and planned face pressures away from the low point",
    "Consolidation and creep of the soil, and braking, centrifugal and derailment loads from the crossed route",
)
