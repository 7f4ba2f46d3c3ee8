"""Materials, and the ultimate resistances of a section."""

from .names import read, run


def materials(inputs):
    parabola, bilinear = (run("ec2.bending", inputs, concrete_law=law) for law in ("parabola", "bilinear"))
    values = read(parabola, "f_cm", "f_ctm", "f_ctk_005", "f_ctk_095", "f_ctd", "E_cm", "f_cd", "f_yd", "n")
    values |= read(parabola, eps_c2="eps_c", eps_cu2="eps_cu", eta="eta_block", **{"lambda": "lambda_block"})
    return values | read(bilinear, eps_c3="eps_c", eps_cu3="eps_cu")


def bending(inputs):
    working = run("ec2.bending", inputs, rename={"A_s": "A_sl"}, M_Ed=0.0, d_2=0.0, A_s2=0.0)
    return read(working, "x_u", "M_Rd", "N_Rd_max", "N_Rd_min")


def shear_no_links(inputs):
    return read(
        run("ec2.shear-no-links", inputs), "k", "rho_l", "sigma_cp", "v_min", "V_Rd_c", V_Ed_limit_6_5="V_Rd_6_5"
    )


def shear_links(inputs):
    names = ("alpha_cw", "nu_1", "cot_theta", "V_Rd_s", "V_Rd_max", "V_Rd_links", "rho_w", "rho_w_min", "s_t_max_beam")
    return read(run("ec2.shear-links", inputs), *names, s_l_max="s_l_max_beam")


def torsion(inputs):
    working = run("ec2.torsion-crushing", inputs, rename={"axis_distance": "a_bar"}, has_links=True)
    values = read(working, "t_ef", "A_k", "u_k", "T_Rd_c", "T_Rd_max", "V_Rd_max", "A_sl_torsion")
    return values | read(working, A_sw_per_s_one_wall="a_sw_torsion", utilisation_6_29="UC_6_29")


def local_load(inputs):
    working = run("ec2.partial-area", inputs, b_c1=inputs.si("b_2"), d_c1=inputs.si("d_2"))
    values = read(working, "F_Rdu", T_splitting_direction_b="T_b", T_splitting_direction_d="T_d")
    values |= {f"sigma_node_{node}": working[f"sigma_{node}"] for node in ("CCC", "CCT", "CTT")}
    strut = run("ec2.strut", inputs, without=("b_1", "d_1", "b_2", "d_2", "H"), cracked=True)
    return values | read(strut, sigma_strut_cracked="sigma_Rd_max")


def interface(inputs):
    return read(run("ec2.interface-shear", inputs, rename={"c": "c_i"}), "v_Rdi", "v_Edi")


CALCS = {f.__name__: f for f in (materials, bending, shear_no_links, shear_links, torsion, local_load, interface)}
