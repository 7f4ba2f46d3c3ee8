"""Single sections of a strip 1 m wide."""

from tests.validation.rules import work


def forces(inputs):
    return {f"{name}_Ed": inputs.si(name) for name in "NVM" if name in inputs}


def ibbc(inputs, **section):
    """The workings with the long-term and the short-term strength."""
    given = {"b": 1.0, "f_ck_cube": inputs.si("fck_cube"), "f_cm_cube": inputs.si("fcm_cube", None), "wet_face": True}
    return [
        work("ibbc.shear", "tno-ibbc", situation="accidental", ibbc_strength=strength, **given, **section)
        for strength in ("long-term", "short-term")
    ]


def ibbc_terms(inputs):
    # The cases give the depth that counts, so a haunch has no part left to take off.
    section = {"d": inputs.si("d"), "A_sl": inputs.si("As"), "n_haunch": inputs.si("n", None), "h_haunch": 0.0}
    long, short = ibbc(inputs, **section, **forces(inputs))
    values = {"verdict": long.status.value, "sigma_N": long["sigma_N"], "branch": long["branch"].replace("_", "")}
    values |= {
        name: long[own]
        for name, own in {"k_d": "k_d", "f1": "f_1", "f2": "f_2", "f_h": "f_h", "omega0": "omega_0"}.items()
    }
    values |= {
        "tau_long": long["tau_1"],
        "tau_short": short["tau_1"],
        "UC_long": long.utilisation,
        "UC_short": short.utilisation,
    }
    return values | {"long_over_short": long.utilisation / short.utilisation if short.utilisation else None}


def shear(inputs, f_ywd, **section):
    """The workings at 45° and at 21.8°."""
    given = {"b": 1.0, "f_ck": inputs.si("fck"), "gamma_c": inputs.si("gamma_c"), **section}
    if not inputs.si("Asw", 0.0):
        return [work("ec2.shear-no-links", **given)] * 2
    return [
        work("ec2.shear-links", A_sw=inputs.si("Asw"), s=1.0, f_ywd=f_ywd, cot_theta=cot, **given) for cot in (1.0, 2.5)
    ]


def ec_shear(inputs):
    section = {"h": inputs.si("h"), "d": inputs.si("d"), "A_sl": inputs.si("As"), **forces(inputs)}
    values = {}
    for angle, cot, working in zip(
        ("45", "21_8"), (1.0, 2.5), shear(inputs, inputs.si("fywd", None), **section), strict=True
    ):
        given = {"b": 1.0, "f_ck": inputs.si("fck"), "gamma_c": inputs.si("gamma_c"), "f_ywd": inputs.si("fywd", None)}
        truss = work("ec2.shear-links", A_sw=inputs.si("Asw", 0.0), s=1.0, cot_theta=cot, **given, **section)
        values |= {"V_Rdc": working["V_Rd_c"], f"UC_{angle}": working.utilisation}
        values |= {f"V_Rds_{angle}": truss["V_Rd_s"], f"V_Rdmax_{angle}": truss["V_Rd_max"]}
    return values


def one_layer(inputs):
    return {
        "b": 1.0,
        "h": inputs.si("h"),
        "d": inputs.si("d"),
        "A_sl": inputs.si("As"),
        "d_2": 0.0,
        "A_s2": 0.0,
        **forces(inputs),
    }


def bending(inputs):
    laws = {"f_ck": inputs.si("fck"), "f_cd": inputs.si("fcd"), "f_yd": inputs.si("fyd"), "E_s": inputs.si("Es", None)}
    working = work("ec2.bending", concrete_law=inputs["law"], **laws, **one_layer(inputs))
    return {"x_u": working["x_u"], "M_Rd": working["M_Rd"], "UC": working.utilisation}


CALCS = {"ibbc_terms": ibbc_terms, "ec_shear": ec_shear, "bending": bending}
