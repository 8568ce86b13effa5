assise: >
  __version__ check Dossier InputError load Result
assise.extension: >
  Array at_least at_most atan Comparison cos deg exp greatest kN kPa least ln m pi quantity rule sin sqrt tan where
codes: >
  classic das dtr dtu ec7-da1 ec7-da2 ec7-da3 f62 nf-p94
assise.load: >
  allow_outside path
assise.check: >
  all_cases code dossier given strict today waivers
assise.Result.write: >
  lang path
assise check: >
  --all-cases --allow-outside --code --format --jobs --lang --no-given --no-waivers --output --strict --today -j -o
assise compare: >
  --allow-outside --codes --format --lang --no-given --no-waivers --today
assise diff: >
  --allow-outside --code --lang --output --today -o
assise explain: >
  --allow-outside --case --code --depth --lang --no-given --state --term
assise init: >
  --output -o
assise read: >
  --column --decimal --format --kind --lang --sheet --unit
assise rules: >
  --code --format --lang
assise schema: ""
assise size: >
  --advisory --allow-outside --code --element --format --lang --no-given --step --today --up-to --vary --waivers -e
rules of embedded_wall: >
  embedded_wall.anchor embedded_wall.bending embedded_wall.embedment embedded_wall.piping
quantities of embedded_wall: >
  anchor_capacity anchor_depth anchor_force anchor_inclination anchor_pull counter_thrust embedment excavation f_0
  f_factored f_required floor_depth Fs_piping gamma_c gamma_cu gamma_floor gamma_hyd_dst gamma_hyd_stb gamma_phi
  gamma_Re gamma_w head i_critical i_exit K_a K_a_d K_p K_p_d K_undrained K_undrained_d M_active M_max M_passive
  on_earth on_surcharge P_active P_passive phi_a phi_a_d phi_p phi_p_d sigma_adm sigma_bending surcharge toe_depth W
  water_inside
rules of excavation: >
  excavation.piping excavation.uplift
quantities of excavation: >
  aquifer_depth aquifer_level channels depth_limit drops exit_length floor_depth floor_load flow Fs_piping Fs_uplift
  gamma_floor gamma_hyd_dst gamma_hyd_stb gamma_upl_dst gamma_upl_stb gamma_w head i_critical i_exit k plug_weight
  sigma_v u
rules of footing: >
  footing.bearing footing.decompression footing.differential footing.eccentricity footing.frost_depth
  footing.global_stability footing.middle_third footing.overturning footing.rigidity footing.seismic_eccentricity
  footing.settlement footing.shallow footing.sliding footing.steel footing.stepping footing.weak_layer ground.class
  ground.remoulded ground.soft ground.swelling
quantities of footing: >
  A A_eff A_eff_weak a_square a_strip along_b along_b_weak alpha area_B area_L B b B_0 B_eff B_eff_weak B_min
  B_min_weak B_reference b_square b_strip b_weak backfill_stress beta beta_prime beta_prime_weak c c_d c_d_weak C_f
  c_M c_M_weak c_square c_strip c_weak class_margin clearance column_area column_b column_l compressed_area
  contact_share core_ratio cover D d_c d_c_weak D_e D_inside D_other d_q d_q_weak D_side D_side_weak D_weak delta
  delta_slope delta_slope_weak delta_weak depth_ratio depth_ratio_weak differential_limit differential_settlement
  distortion e E_1 E_2 E_3_5 E_6_8 E_9_16 e_B E_c E_concrete E_d e_L E_soil elastic_length elongation f_e Fs gamma
  gamma_c gamma_concrete gamma_cu gamma_G gamma_g1 gamma_g2 gamma_phi gamma_q gamma_Rdv gamma_report gamma_Rh gamma_Rv
  gamma_steel gamma_weak greatest_Cs H h H_adm H_B H_B_top H_L H_L_top h_min i_beta i_beta_weak i_c i_c_weak i_delta
  i_delta_weak i_gamma i_gamma_weak i_q i_q_weak k_0_square k_0_strip k_1 k_2 k_c k_p k_square k_strip k_z L L_eff
  L_eff_weak lambda_c lambda_d least_modulus_ratio least_qc M_B M_B_top m_inclination m_inclination_weak M_L M_L_top
  menard_slices mu N N_adm N_adm_weak N_c N_c_weak N_gamma N_gamma_weak N_q N_q_weak N_top N_weak nu p_le phi Phi_1
  Phi_1_weak Phi_2 Phi_2_weak phi_d phi_d_weak phi_M phi_M_weak phi_weak pl_cap plane_area plane_peak probe_divisor
  Psi Psi_weak q_0 q_0_weak q_adm q_adm_weak q_allowable q_allowable_weak q_cap q_ce q_cm q_max q_min q_ref q_ref_weak
  q_report q_report_weak q_service q_side q_side_weak q_u q_u_weak qd r r_weak relative_embedment s_c s_c_weak
  s_deviatoric s_gamma s_gamma_weak s_immediate s_oedometer s_q s_q_weak s_spherical settlement settlement_depth
  settlement_limit settlement_other settlement_reach shallow_depth shallow_ratio side_L side_ratio slice
  sliding_cohesion_cap sliding_factor sliding_ratio slip_gamma_c slip_gamma_E slip_gamma_G slip_gamma_phi slip_gamma_Q
  slip_length slip_pressure slip_push slope_distance slope_height spacing span stated_height steel_B steel_L u_base
  U_w undrained_sliding_ratio W window X_inclination X_inclination_weak z_weak zone_bottom zone_reach zone_top
rules of loaded_area: >
  ground.class ground.remoulded ground.swelling loaded_area.differential loaded_area.settlement
quantities of loaded_area: >
  class_margin differential_limit differential_settlement distortion drawdown excess_pore_pressure greatest_Cs
  least_modulus_ratio mu s_oedometer settlement settlement_at_time settlement_limit settlement_other slice spacing
  t_50 t_90 time U x y zone_bottom zone_top
rules of piles: >
  ground.class ground.remoulded ground.swelling piles.anchorage piles.block piles.compression piles.concrete
  piles.deep piles.group piles.lateral piles.method piles.settlement piles.steel piles.tension
quantities of piles: >
  a area area_given B b backfill_stress block_B block_L c c_d C_e cap_area cap_B cap_L class_margin column_area count
  cover cu D D_e D_ef downdrag_to E_given EA Em_tip F_n F_n_design fc28 fc_star friction_from friction_top gamma_c
  gamma_concrete gamma_cu gamma_G gamma_n gamma_phi gamma_Rd gamma_Rd_tension gradient_x gradient_y greatest_Cs H h
  H_B H_B_top H_L H_L_top head_depth I_xx I_xy I_yy is_cohesive is_preliminary k_2 k_c k_p k_pmax least_modulus_ratio
  length M_B M_B_G M_B_top M_free M_L M_L_G M_L_top N N_c N_group N_head N_max N_min N_q N_top near_cover p_le
  penetration penetration_min perimeter phi phi_d pile_adhesion pile_concrete_share pile_confinement pile_creep_shaft
  pile_creep_tip pile_deep_ratio pile_fc_max pile_flat_range pile_flat_settlement pile_free_spacing pile_gamma_base
  pile_gamma_compression pile_gamma_concrete pile_gamma_ground pile_gamma_model pile_gamma_shaft pile_gamma_tension
  pile_hand_dug pile_k_1 pile_long pile_long_anchorage pile_long_anchorage_min pile_modulus pile_N_c_undrained
  pile_N_q_exponent pile_phi_max pile_shaft_share pile_short_anchorage pile_short_anchorage_min pile_steel_cover
  pile_steel_ratio pile_steel_share pile_tension_share pile_tip_share pile_under_toe profiles q_0 Q_c Q_c_block
  Q_c_grouped q_cap q_ce q_cm Q_group Q_k_mean Q_k_weakest Q_max Q_max_block Q_max_grouped Q_min Q_pk Q_pk_block
  Q_pk_grouped Q_pu q_pu Q_pu_block Q_pu_grouped Q_pu_mean Q_pu_weakest Q_sk Q_sk_block Q_sk_grouped Q_su Q_su_block
  Q_su_grouped Q_su_least Q_su_mean Q_su_weakest Q_tk Q_u Q_u_block Q_u_grouped rho_p rows_B rows_L settlement
  settlement_limit sigma_concrete sigma_concrete_adm spacing steel_area steel_cover surcharge tip_stiffness
  toe_layer_stress u_base U_w under_toe unused_profiles W window_bottom window_top x_G xi_3 xi_4 y_G zone_bottom
  zone_top
rules of sample: >
  sample.saturation sample.supports_design
quantities of sample: >
  A_line c c_cu c_declared C_u C_z Cc Cc_declared Cs Cs_declared cu cu_declared d_10 d_30 d_60 depth e e_max e_min
  fines gamma gamma_d gamma_s gamma_sat gamma_w I_c i_critical I_D I_L I_p lpc_class n OCR passing_2mm phi phi_cu
  phi_declared rounding S_r sigma_p sigma_p_declared sigma_v0 unconfined w w_L w_L_plastic w_P
rules of slope: >
  slope.stability
quantities of slope: >
  Fs Fs_fellenius gamma_c gamma_cu gamma_phi k_h r_u slip_gamma_c slip_gamma_E slip_gamma_G slip_gamma_phi
  slip_gamma_Q
rules of wall: >
  footing.bearing footing.decompression footing.eccentricity footing.frost_depth footing.overturning
  footing.settlement footing.sliding footing.weak_layer ground.class ground.remoulded ground.soft ground.swelling
  wall.bearing wall.global_stability wall.middle_third wall.overturning wall.sliding wall.weak_layer
quantities of wall: >
  A A_eff A_eff_weak a_square a_strip acceleration along_b along_b_weak alpha alpha_a alpha_a_EQU B b B_0 B_eff
  B_eff_weak B_min B_min_weak B_reference b_square b_strip b_weak base_adhesion base_friction beta beta_prime
  beta_prime_weak c c_contact c_d c_d_weak C_f c_M c_M_contact c_M_weak c_square c_strip c_weak class_margin column_b
  column_l compressed_area contact_adhesion contact_friction contact_share core_ratio cover D d_c d_c_weak D_e
  D_inside d_q d_q_weak D_side D_side_weak D_weak delta delta_a delta_a_EQU delta_slope delta_slope_weak delta_wall
  delta_weak depth_ratio depth_ratio_weak e E_1 E_2 E_3_5 E_6_8 E_9_16 e_B E_c E_d e_L E_soil elongation fill_width Fs
  Fs_overturning Fs_overturning_EQU Fs_sliding gamma gamma_c gamma_c_EQU gamma_cu gamma_cu_EQU gamma_g1 gamma_g2
  gamma_phi gamma_phi_EQU gamma_q gamma_Rdv gamma_report gamma_Rh gamma_Rv gamma_w gamma_wall gamma_weak greatest_Cs H
  h H_adm H_B H_B_EQU H_L H_top h_w h_w_front heel i_beta i_beta_weak i_c i_c_weak i_delta i_delta_weak i_gamma
  i_gamma_weak i_q i_q_weak K_0 K_0_EQU k_0_square k_0_strip k_1 k_2 K_a K_a_EQU K_ae K_ae_EQU k_c k_h k_h_EQU
  k_h_ratio K_p k_p K_p_EQU k_square k_strip K_undrained K_undrained_EQU k_v k_v_EQU k_v_ratio k_v_sign L L_eff
  L_eff_weak lambda_c lambda_d least_modulus_ratio least_qc M_B M_B_EQU m_inclination m_inclination_weak M_L
  M_overturning M_overturning_EQU M_stabilising M_stabilising_EQU menard_slices mu N N_adm N_adm_weak N_c N_c_weak
  N_EQU N_gamma N_gamma_weak N_q N_q_weak N_top N_weak nu on_earth on_fill on_heel on_surcharge on_top on_wall
  on_water P_a P_a_EQU P_ae P_ae_EQU P_ah P_ah_EQU P_av P_av_EQU p_le P_p P_p_EQU P_w P_w_front phi Phi_1 Phi_1_weak
  Phi_2 Phi_2_weak phi_a phi_a_EQU phi_contact phi_d phi_d_weak phi_M phi_M_contact phi_M_weak phi_p phi_p_EQU
  phi_weak pl_cap plane_area plane_peak probe_divisor Psi psi psi_EQU Psi_weak q_0 q_0_weak q_adm q_adm_weak
  q_allowable q_allowable_weak q_cap q_ce q_cm Q_heel q_max q_min q_ref q_ref_weak q_report q_report_weak q_service
  q_side q_side_weak q_u q_u_weak qd r R_base r_weak relative_embedment s_c s_c_weak s_deviatoric s_gamma s_gamma_weak
  s_immediate s_oedometer s_q s_q_weak s_spherical settlement settlement_depth settlement_limit settlement_reach
  shaken_mass shaken_mass_EQU side_ratio slice sliding_cohesion_cap sliding_factor sliding_ratio slip_gamma_c
  slip_gamma_E slip_gamma_G slip_gamma_phi slip_gamma_Q slope slope_distance slope_length slope_run stem_bottom
  stem_height stem_top surcharge theta thickness toe U_w undrained_sliding_ratio W_fill W_wall window x_a x_a_EQU
  X_inclination X_inclination_weak y_a y_a_EQU y_p y_p_EQU z_weak zone_bottom zone_reach zone_top
