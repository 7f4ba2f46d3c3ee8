"""The roof: cracks in service, and punching by a bow."""

from coreengine.plugins.immersed_box.ships.punching import bulb_area, loaded_perimeter

from tests.validation.rules import work

from .sections import one_layer


def crack(inputs):
    names = {
        "phi": "bar", "spacing": "spacing", "c": "cover", "f_ctm": "fctm", "E_s": "Es", "E_cm": "Ec", "phi_creep": "creep",
        "k_t": "k_t", "h_D": "head", "f_ck": "fck",
    }  # fmt: skip
    given = {fact: inputs.si(name, None) for fact, name in names.items()} | one_layer(inputs) | {"wet_face": True}
    width, zone = work("ec2-3.through-crack", **given), work("ec2-3.compression-zone", **given)
    return {name: width[name] for name in ("M_cr", "sigma_s", "sigma_c", "w_k", "x", "w_k1", "s_r_max")} | {
        "UC_zone": zone.utilisation
    }


def punching(inputs):
    names = {
        "f_ck": "fck",
        "gamma_c": "gamma_c",
        "d": "d",
        "rho_ly": "rho_y",
        "rho_lz": "rho_x",
        "sigma_cy": "sigma_cp",
        "sigma_cz": "sigma_cp",
    }
    slab = {fact: inputs.si(name) for fact, name in names.items()} | {
        "u_0": loaded_perimeter(inputs.si("r"), inputs.si("cover"))
    }
    links = {
        fact: inputs.si(name, None)
        for fact, name in {"phi_w": "bar", "s_r": "s_r", "s_t": "s_t", "f_ywd": "fywd", "alpha": "alpha"}.items()
    }
    # Under a unit force, v_Ed turns a strength into a force; under a unit pressure, into a pressure.
    working = work("ec2.punching", V_Ed=1.0, **slab, **links)
    bulb = work("ec2.punching", V_Ed=bulb_area(inputs.si("r")), **slab)
    values = {
        "u": working["u_1"],
        "v_Rdc": working["v_Rd_c"],
        "v_Rdcs": working["v_Rd_cs"],
        "Asw": working["A_sw_perimeter"],
    }
    forces = {f"V{name[1:]}": values[name] and values[name] / working["v_Ed"] for name in ("v_Rdc", "v_Rdcs")}
    return values | forces | {"bulb_pressure": bulb["v_Rd_c"] / bulb["v_Ed"]}


CALCS = {"crack": crack, "punching": punching}
