"""Single sections of a strip 1 m wide."""

from coreengine.api import Bars, Links, Section
from tests.validation.rules import work

from .dynamics import practice, series


def bars(inputs, prefix=""):
    if f"{prefix}diameters" not in inputs:
        return []
    sizes = zip(series(inputs, f"{prefix}diameters"), series(inputs, f"{prefix}spacings"), strict=True)
    return [Bars(diameter=f"{diameter} m", spacing=f"{spacing} m") for diameter, spacing in sizes]


def layers(inputs, prefix=""):
    own = bars(inputs, prefix)
    return list(zip((layer.area for layer in own), series(inputs, f"{prefix}depths"), strict=True)) if own else []


def bending(inputs):
    h, near, far = inputs.si("thickness"), layers(inputs), layers(inputs, "far_")
    area = sum(area for area, _ in near)
    given = {
        "b": 1.0,
        "h": h,
        "d": near[0][1],
        "A_sl": area,
        "d_2": 0.0,
        "A_s2": 0.0,
        "concrete_law": inputs.get("law"),
    }
    given |= {"f_ck": inputs.si("fck"), "f_cd": inputs.si("fcd"), "f_yd": inputs.si("fyd")}
    given |= {"N_Ed": inputs.si("n_ed", 0.0), "M_Ed": abs(inputs.si("m_ed", 0.0))}
    values = {"a_s": area, "steel_ratio": sum(area for area, _ in near + far) / h}
    for suffix, counted in (("", near), ("_both_faces", near + far)):
        working = work("ec2.bending", shape=Section.rectangle(1.0, h, counted), **given)
        values |= {f"x{suffix}": working["x_u"], f"m_rd{suffix}": working["M_Rd"], f"uc{suffix}": working.utilisation}
    return values


def shear(inputs):
    across = inputs.si("transverse_spacing") / inputs.si("legs", 2.0)
    links = Links(diameter=inputs["diameter"], spacing=inputs["spacing"], across=f"{across} m")
    A_sw = links.area * links.spacing / links.across
    working = work(
        "ec2.shear-links", b=1.0, z=inputs.si("lever_arm"), A_sw=A_sw, s=links.spacing, f_ck=inputs.si("fck"),
        f_cd=inputs.si("fcd"), f_ywd=inputs.si("fyd"), cot_theta=inputs.si("cot_theta", 1.0), V_Ed=inputs.si("v_ed", 0.0),
        V_Rd_c=0.0,  # the cases rate the truss alone
    )  # fmt: skip
    return {"a_sw": A_sw, "v_rd_s": working["V_Rd_s"], "v_rd_max": working["V_Rd_max"], "uc_links": working.utilisation}


def crack(inputs):
    own = bars(inputs)
    working = practice(
        "practice.crack-table", crack_tables="shown", b=1.0, h=inputs.si("thickness"), d=inputs.si("depth"),
        A_sl=sum(layer.area for layer in own), d_2=0.0, A_s2=0.0, E_cm=inputs.si("modulus"), phi_creep=inputs.si("creep", 0.0),
        N_Ed=0.0, M_Ed=inputs.si("m_sls"), phi=max(layer.diameter for layer in own), spacing=own[0].spacing,
    )  # fmt: skip
    values = {
        "steel_stress": working["sigma_s"],
        "max_diameter": working["phi_table"],
        "max_spacing": working["s_table"],
    }
    return values | {
        "x": working["x"],
        "a_s": working["A_sl"],
        "uc": working.utilisation,
        "uc_crack": working.utilisation,
    }


CALCS = {"bending": bending, "shear": shear, "crack": crack}
