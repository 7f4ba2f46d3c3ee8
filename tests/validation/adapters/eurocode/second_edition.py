"""EN 1992-1-1:2023."""

from functools import partial

from .names import one_layer, read, run

FACTORS = {"gamma_c": "gamma_C", "gamma_s": "gamma_S", "gamma_v": "gamma_V", "nu": "nu_2023"}
run_2023 = partial(run, code="eurocode-2023", rename=FACTORS)


def shear_no_links_2023(inputs):
    working = run_2023("ec2-2023.shear-no-links", inputs)
    return read(working, "d_dg", "a_cs", "k_vp", "tau_Rdc_min", "tau_Rd_c", "V_Rd_c", a_v_or_d="a_v")


def shear_links_2023(inputs):
    working = run_2023("ec2-2023.shear-links", inputs, ductility="B", rename=FACTORS | {"x": "x_u"})
    return read(
        working, "f_cd", cot_theta_upper_limit="cot_theta_limit", cot_theta="cot_theta_field", V_Rd="V_Rd_links"
    )


def crack_width_2023(inputs):
    # The cases give the effective area, as h_c_eff over the whole width.
    working = run_2023("ec2-2023.crack-width", inputs, b_c_eff=inputs.si("b"), **one_layer(inputs))
    return read(working, "f_ctm", "E_cm", "k_1_r", "k_fl", "s_r_m_cal", "w_k_cal", eps_sm_minus_eps_cm="Delta_eps")


CALCS = {f.__name__: f for f in (shear_no_links_2023, shear_links_2023, crack_width_2023)}
