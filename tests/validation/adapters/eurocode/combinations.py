"""The largest moment under each combination formula."""

from coreengine.api import Action, Codes, Psi, basis_for, combine, factor_matrix

SCHEMES = {
    "M_6_10": "6.10",
    "M_6_10a": "6.10a",
    "M_6_10b": "6.10b",
    "M_characteristic": "6.14b",
    "M_frequent": "6.15b",
    "M_quasi_permanent": "6.16b",
}
FACTORS = {"gamma_G": "gamma_G_sup", "gamma_G_inf": "gamma_G_inf", "gamma_Q": "gamma_Q", "xi": "xi"}


def combinations(inputs):
    names = [name.removeprefix("M_") for name in inputs if name.startswith("M_")]
    actions = [
        Action(name, "variable", psi=Psi(**{f"psi_{i}": inputs.si(f"psi{i}_{name}") for i in range(3)}))
        if name.startswith("Q")
        else Action(name, "permanent")
        for name in names
    ]
    departures = [
        {"parameter": own, "value": str(inputs.si(name)), "reason": "given by the case"}
        for name, own in FACTORS.items()
        if name in inputs
    ]
    found = []
    for equations in ("6.10", "6.10a/b"):
        parameters = {"uls_equations": equations}
        codes = Codes(codes=["eurocode"], consequence_class="CC2", parameters=parameters, departures=departures)
        found += combine(basis_for(codes), actions)
    moments = factor_matrix(found, actions) @ [inputs.si(f"M_{name}") for name in names]
    return {
        name: max(M for M, combination in zip(moments, found, strict=True) if combination.scheme == scheme)
        for name, scheme in SCHEMES.items()
    }


CALCS = {"combinations": combinations}
