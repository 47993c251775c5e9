# `dimension` is an id from dimensions.yaml or a product of base dimensions. `kind` makes a quantity one kind with
# another, so that the two add freely; without it a quantity is its own kind. Every name is unique.
schema_version: 2.0.0
quantities:
  # Base quantities.
  - {id: NISTq1, names: [length], dimension: NISTd1, base: true}
  - {id: NISTq2, names: [mass], dimension: NISTd2, base: true}
  - {id: NISTq3, names: [time, duration], dimension: NISTd3, base: true}
  - {id: NISTq4, names: [electric current, current], dimension: NISTd4, base: true}
  - {id: NISTq5, names: [thermodynamic temperature, temperature], dimension: NISTd5, base: true, short: temperature}
  - {id: NISTq6, names: [amount of substance, amount], dimension: NISTd6, base: true, short: substance_amount}
  - {id: NISTq7, names: [luminous intensity], dimension: NISTd7, base: true}

  # Space.
  - {id: NISTq48, names: [distance], dimension: NISTd1, kind: NISTq1, base: true}
  - {id: NISTq95, names: [breadth, width], dimension: NISTd1, kind: NISTq1}
  - {id: NISTq96, names: [height, depth, altitude], dimension: NISTd1, kind: NISTq1}
  - {id: NISTq97, names: [thickness], dimension: NISTd1, kind: NISTq1}
  - {id: NISTq98, names: [radius], dimension: NISTd1, kind: NISTq1}
  - {id: NISTq99, names: [radial distance], dimension: NISTd1, kind: NISTq1}
  - {id: NISTq100, names: [diameter], dimension: NISTd1, kind: NISTq1}
  - {id: NISTq101, names: [length of path], dimension: NISTd1, kind: NISTq1}
  - {id: NISTq102, names: [cartesian coordinates], dimension: NISTd1, kind: NISTq1}
  - {id: NISTq103, names: [position vector], dimension: NISTd1, kind: NISTq1}
  - {id: NISTq104, names: [displacement], dimension: NISTd1, kind: NISTq1}
  - {id: NISTq105, names: [radius of curvature], dimension: NISTd1, kind: NISTq1}
  - {id: NISTq106, names: [curvature], dimension: NISTd29, kind: NISTq50}
  - {id: NISTq8, names: [area], dimension: NISTd8}
  - {id: NISTq10, names: [volume], dimension: NISTd10}
  - {id: NISTq9, names: [plane angle, angle], dimension: NISTd9}
  - {id: NISTq11, names: [solid angle], dimension: NISTd64}

  # Motion.
  - {id: NISTq12, names: [velocity, speed], dimension: NISTd11}
  - {id: NISTq49, names: [acceleration], dimension: NISTd28}
  - {id: NISTq108, names: [acceleration of free fall], dimension: NISTd28, kind: NISTq49}
  - {id: "q:jerk", names: [jerk], dimension: L*T^-3}
  - {id: NISTq111, names: [rotation], dimension: NISTd80, kind: "q:dimensionless"}
  - {id: NISTq57, names: [angular velocity, angular speed], dimension: phi*T^-1}
  - {id: NISTq58, names: [angular acceleration], dimension: NISTd35}

  # Oscillations and waves.
  - {id: NISTq109, names: [period duration, period], dimension: NISTd3, kind: NISTq3}
  - {id: NISTq110, names: [time constant], dimension: NISTd3, kind: NISTq3}
  - {id: NISTq45, names: [frequency], dimension: NISTd24}
  - {id: NISTq112, names: [rotational frequency], dimension: NISTd24, kind: NISTq45}
  # An angular speed after `radian_as_one`. It is its own kind, so that it never passes for a frequency.
  - {id: "q:radian_rate", names: [radian rate], dimension: NISTd24}
  - {id: NISTq120, names: [damping coefficient], dimension: NISTd24, kind: NISTq45}
  - {id: NISTq113, names: [angular frequency], dimension: phi*T^-1, kind: NISTq57}
  - {id: NISTq195, names: [phase], dimension: NISTd98, kind: NISTq9}
  - {id: NISTq114, names: [wavelength], dimension: NISTd1, kind: NISTq1}
  - {id: NISTq50, names: [wavenumber, repetency], dimension: NISTd29}
  - {id: NISTq122, names: [attenuation coefficient], dimension: NISTd29, kind: NISTq50}
  - {id: NISTq124, names: [propagation coefficient], dimension: NISTd29, kind: NISTq50}
  - {id: NISTq115, names: [angular wavenumber, angular repetency], dimension: phi*L^-1}
  - {id: NISTq123, names: [phase coefficient], dimension: phi*L^-1, kind: NISTq115}
  - {id: NISTq107, names: [speed of propagation of waves], dimension: NISTd11, kind: NISTq12}
  - {id: NISTq116, names: [phase velocity, phase speed], dimension: NISTd11, kind: NISTq12}
  - {id: NISTq117, names: [group velocity, group speed], dimension: NISTd11, kind: NISTq12}

  # Mass and its distribution.
  - {id: NISTq51, names: [density, mass density], dimension: NISTd30}
  - {id: NISTq52, names: [specific volume, massic volume], dimension: NISTd31}
  - {id: NISTq31, names: [surface density, areic mass], dimension: NISTd51}
  - {id: NISTq126, names: [linear density, lineic mass], dimension: NISTd58}
  - {id: NISTq176, names: [mass divided by length], dimension: NISTd58, kind: NISTq126}
  - {id: NISTq127, names: [mass moment of inertia, moment of inertia], dimension: NISTd59}

  # Force and momentum. Torque has the dimension of energy, and is another kind.
  - {id: NISTq13, names: [force], dimension: NISTd12}
  - {id: NISTq128, names: [weight], dimension: NISTd12, kind: NISTq13}
  - {id: NISTq130, names: [gravitational constant], dimension: NISTd62}
  - {id: NISTq131, names: [momentum], dimension: NISTd61}
  - {id: NISTq129, names: [impulse], dimension: NISTd61, kind: NISTq131}
  - {id: NISTq184, names: [torque], dimension: NISTd15}
  - {id: NISTq60, names: [moment of force], dimension: NISTd15, kind: NISTq184}
  - {id: NISTq185, names: [bending moment of force], dimension: NISTd15, kind: NISTq184}
  - {id: NISTq154, names: [action], dimension: NISTd60}
  - {id: NISTq132, names: [moment of momentum, angular momentum], dimension: NISTd60, kind: NISTq154}
  - {id: NISTq133, names: [angular impulse], dimension: NISTd60, kind: NISTq154}

  # Pressure and elasticity.
  - {id: NISTq15, names: [pressure], dimension: NISTd14}
  - {id: NISTq16, names: [stress], dimension: NISTd14, kind: NISTq15}
  - {id: NISTq134, names: [normal stress], dimension: NISTd14, kind: NISTq15}
  - {id: NISTq135, names: [shear stress], dimension: NISTd14, kind: NISTq15}
  - {id: NISTq141, names: [modulus of elasticity], dimension: NISTd14, kind: NISTq15}
  - {id: NISTq142, names: [modulus of rigidity, shear modulus], dimension: NISTd14, kind: NISTq15}
  - {id: NISTq143, names: [modulus of compression, bulk modulus], dimension: NISTd14, kind: NISTq15}
  - {id: NISTq139, names: [compressibility], dimension: NISTd63}
  - {id: NISTq155, names: [area moment of inertia, second moment of area], dimension: NISTd57}
  - {id: NISTq144, names: [second axial moment of area], dimension: NISTd57, kind: NISTq155}
  - {id: NISTq145, names: [second polar moment of area], dimension: NISTd57, kind: NISTq155}
  - {id: NISTq146, names: [section modulus], dimension: NISTd10, kind: NISTq10}

  # Energy and power.
  - {id: NISTq17, names: [energy], dimension: NISTd15}
  - {id: NISTq18, names: [work], dimension: NISTd15, kind: NISTq17}
  - {id: NISTq19, names: [amount of heat, heat], dimension: NISTd15, kind: NISTq17}
  - {id: NISTq77, names: [potential energy], dimension: NISTd15, kind: NISTq17}
  - {id: NISTq182, names: [kinetic energy], dimension: NISTd15, kind: NISTq17}
  - {id: NISTq183, names: [mechanical energy], dimension: NISTd15, kind: NISTq17}
  - {id: NISTq152, names: [Lagrange function], dimension: NISTd15, kind: NISTq17}
  - {id: NISTq153, names: [Hamilton function], dimension: NISTd15, kind: NISTq17}
  - {id: NISTq65, names: [specific energy], dimension: NISTd25}
  - {id: NISTq67, names: [energy density], dimension: NISTd14, kind: NISTq15}
  - {id: NISTq20, names: [power], dimension: NISTd16}
  - {id: NISTq198, names: [fuel efficiency, fuel economy], dimension: NISTd99}

  # Fluids.
  - {id: NISTq59, names: [dynamic viscosity, viscosity], dimension: NISTd36}
  - {id: NISTq91, names: [fluidity, reciprocal of dynamic viscosity], dimension: NISTd52}
  - {id: NISTq85, names: [kinematic viscosity, diffusivity], dimension: NISTd56}
  - {id: NISTq61, names: [surface tension], dimension: NISTd37}
  - {id: NISTq92, names: [hydrodynamic permeability], dimension: NISTd8, kind: NISTq8}
  - {id: NISTq150, names: [mass flow rate], dimension: NISTd65}
  - {id: NISTq151, names: [volume flow rate], dimension: NISTd66}

  # Temperature and heat.
  - {id: NISTq34, names: [Celsius temperature], dimension: NISTd5, kind: NISTq5}
  - {id: NISTq175, names: [Fahrenheit temperature], dimension: NISTd5, kind: NISTq5}
  - {id: NISTq192, names: [ITS-90 temperature (°C)], dimension: NISTd5, kind: NISTq5, short: ITS-90_temperature_celsius}
  - {id: NISTq193, names: [ITS-90 temperature (K)], dimension: NISTd5, kind: NISTq5, short: ITS-90_temperature_kelvin}
  - {id: NISTq196, names: [PLTS-2000 temperature (K)], dimension: NISTd5, kind: NISTq5, short: PLTS-2000_temperature}
  - {id: NISTq156, names: [linear expansion coefficient], dimension: NISTd68}
  - {id: NISTq157, names: [cubic expansion coefficient], dimension: NISTd68, kind: NISTq156}
  - {id: NISTq158, names: [relative pressure coefficient], dimension: NISTd68, kind: NISTq156}
  - {id: NISTq159, names: [pressure coefficient], dimension: NISTd69}
  - {id: NISTq160, names: [isothermal compressibility], dimension: NISTd70, kind: NISTq139}
  - {id: NISTq62, names: [heat flux density], dimension: NISTd38}
  - {id: NISTq66, names: [thermal conductivity], dimension: NISTd41}
  - {id: "q:thermal_resistance", names: [thermal resistance], dimension: L^-2*M^-1*T^3*Theta}
  - {id: NISTq180, names: [coefficient of heat transfer], dimension: NISTd71}
  - {id: NISTq181, names: [surface coefficient of heat transfer], dimension: NISTd71, kind: NISTq180}
  - {id: NISTq63, names: [heat capacity], dimension: NISTd39}
  - {id: NISTq79, names: [entropy], dimension: NISTd39, kind: NISTq63}
  - {id: NISTq64, names: [specific heat capacity], dimension: NISTd40}
  - {id: NISTq80, names: [specific entropy], dimension: NISTd40, kind: NISTq64}

  # Electric circuits. Active, reactive and apparent power do not add.
  - {id: NISTq170, names: [electric current intensity], dimension: NISTd4, kind: NISTq4}
  - {id: NISTq22, names: [electric charge, charge], dimension: NISTd17}
  - {id: NISTq23, names: [amount of electricity], dimension: NISTd17, kind: NISTq22}
  - {id: NISTq24, names: [electric potential difference, voltage], dimension: NISTd18}
  - {id: NISTq25, names: [potential difference], dimension: NISTd18, kind: NISTq24}
  - {id: NISTq26, names: [electromotive force], dimension: NISTd18, kind: NISTq24}
  - {id: NISTq166, names: [electric potential], dimension: NISTd18, kind: NISTq24}
  - {id: NISTq27, names: [capacitance], dimension: NISTd19}
  - {id: NISTq169, names: [electric capacitance], dimension: NISTd19, kind: NISTq27}
  - {id: NISTq28, names: [electric resistance, resistance, impedance], dimension: NISTd20}
  - {id: NISTq29, names: [electric conductance, conductance], dimension: NISTd21}
  - {id: "q:resistivity", names: [resistivity], dimension: L^3*M*T^-3*I^-2}
  - {id: "q:conductivity", names: [conductivity], dimension: L^-3*M^-1*T^3*I^2}
  - {id: NISTq32, names: [inductance], dimension: NISTd23}
  - {id: NISTq171, names: [electric inductance], dimension: NISTd23, kind: NISTq32}
  - {id: NISTq187, names: [apparent power], dimension: NISTd16}
  - {id: "q:reactive_power", names: [reactive power], dimension: NISTd16}

  # Electric fields.
  - {id: NISTq53, names: [current density], dimension: NISTd32}
  - {id: NISTq68, names: [electric field strength, electric field], dimension: NISTd42}
  - {id: NISTq165, names: [electric field gradient], dimension: NISTd74}
  - {id: NISTq69, names: [electric charge density], dimension: NISTd43}
  - {id: NISTq70, names: [electric flux density], dimension: NISTd44}
  - {id: NISTq81, names: [surface charge density], dimension: NISTd53, kind: NISTq70}
  - {id: NISTq82, names: [electric displacement], dimension: NISTd44, kind: NISTq70}
  - {id: NISTq71, names: [permittivity], dimension: NISTd45}
  - {id: NISTq162, names: [electric dipole moment], dimension: NISTd72}
  - {id: NISTq167, names: [electric quadrupole moment], dimension: NISTd75}
  - {id: NISTq168, names: [polarizability], dimension: NISTd76}
  - {id: NISTq172, names: [1st hyperpolarizability, first hyperpolarizability], dimension: NISTd77,
     short: first_hyperpolarizability}
  - {id: NISTq173, names: [2nd hyperpolarizability, second hyperpolarizability], dimension: NISTd78,
     short: second_hyperpolarizability}

  # Magnetism.
  - {id: NISTq54, names: [magnetic field strength], dimension: NISTd33}
  - {id: NISTq87, names: [magnetic field], dimension: NISTd33, kind: NISTq54}
  - {id: NISTq30, names: [magnetic flux], dimension: NISTd22}
  - {id: NISTq14, names: [magnetic flux density], dimension: NISTd13}
  - {id: NISTq161, names: [magnetomotive force (Cardelli) (-SP811), magnetomotive force], dimension: NISTd4,
     kind: NISTq4, short: magnetomotive_force}
  - {id: NISTq72, names: [permeability], dimension: NISTd46}
  - {id: NISTq164, names: [magnetic dipole moment], dimension: NISTd73}
  - {id: NISTq163, names: [magnetizability], dimension: NISTd54}

  # Light. What is counted per steradian, or in lumens, carries phi^2.
  - {id: NISTq21, names: [radiant flux], dimension: NISTd16, kind: NISTq20}
  - {id: NISTq78, names: [irradiance], dimension: NISTd38, kind: NISTq62}
  - {id: NISTq88, names: [radiant intensity], dimension: L^2*M*T^-3*phi^-2}
  - {id: NISTq89, names: [radiance], dimension: M*T^-3*phi^-2}
  - {id: NISTq46, names: [luminous flux], dimension: J*phi^2}
  - {id: NISTq47, names: [illuminance], dimension: NISTd27}
  - {id: NISTq56, names: [luminance], dimension: L^-2*J}

  # Ionizing radiation. Activity is not a frequency, and a dose equivalent is not an absorbed dose.
  - {id: NISTq35, names: [activity referred to a radionuclide, activity, radioactivity], dimension: NISTd24}
  - {id: NISTq189, names: [emission rate], dimension: NISTd24, kind: NISTq35}
  - {id: NISTq36, names: [absorbed dose], dimension: NISTd25}
  - {id: NISTq37, names: [specific energy imparted], dimension: NISTd25, kind: NISTq36}
  - {id: NISTq38, names: [kerma], dimension: NISTd25, kind: NISTq36}
  - {id: NISTq76, names: [absorbed dose rate], dimension: NISTd50}
  - {id: NISTq194, names: [kerma rate], dimension: NISTd50, kind: NISTq76}
  - {id: NISTq39, names: [dose equivalent], dimension: NISTd25}
  - {id: NISTq40, names: [ambient dose equivalent], dimension: NISTd25, kind: NISTq39}
  - {id: NISTq41, names: [directional dose equivalent], dimension: NISTd25, kind: NISTq39}
  - {id: NISTq42, names: [personal dose equivalent], dimension: NISTd25, kind: NISTq39}
  - {id: NISTq43, names: [organ dose equivalent], dimension: NISTd25, kind: NISTq39}
  - {id: NISTq197, names: [exposure], dimension: NISTd49}
  - {id: NISTq75, names: [exposure (x and gamma rays)], dimension: NISTd49, kind: NISTq197}
  - {id: NISTq190, names: [fluence], dimension: NISTd96}
  - {id: NISTq191, names: [fluence rate], dimension: NISTd97}

  # Chemistry.
  - {id: NISTq55, names: [amount of substance concentration, amount concentration, concentration, molarity],
     dimension: NISTd34, short: amount_concentration}
  - {id: NISTq33, names: [mass concentration], dimension: NISTd30, kind: NISTq51}
  - {id: NISTq179, names: [molality of solute B, molality], dimension: NISTd79, short: molality_of_solute_B}
  - {id: "q:molar_mass", names: [molar mass], dimension: M*N^-1}
  - {id: "q:molar_volume", names: [molar volume], dimension: L^3*N^-1}
  - {id: NISTq73, names: [molar energy], dimension: NISTd47}
  - {id: NISTq74, names: [molar entropy], dimension: NISTd48}
  - {id: NISTq83, names: [molar heat capacity], dimension: NISTd48, kind: NISTq74}
  - {id: NISTq44, names: [catalytic activity], dimension: NISTd26}
  - {id: NISTq84, names: [catalytic activity concentration], dimension: NISTd55}
  - {id: NISTq174, names: [index of acidity], dimension: NISTd94}

  # Information.
  - {id: NISTq203, names: [information content, information entropy, information], dimension: NISTd102}
  - {id: NISTq177, names: [storage capacity, storage size], dimension: NISTd95, kind: NISTq203}
  - {id: "q:data_rate", names: [data rate, bit rate], dimension: info*T^-1}
  - {id: NISTq202, names: [symbol rate], dimension: NISTd101}
  - {id: NISTq201, names: [traffic intensity], dimension: NISTd100, kind: "q:dimensionless"}

  # Pure numbers.
  - {id: "q:dimensionless", names: [dimensionless, ratio], dimension: NISTd80}
  - {id: NISTq188, names: [nil], dimension: NISTd80, kind: "q:dimensionless"}
  - {id: NISTq93, names: [refractive index], dimension: NISTd80, kind: "q:dimensionless"}
  - {id: NISTq94, names: [relative permeability], dimension: NISTd80, kind: "q:dimensionless"}
  - {id: NISTq125, names: [relative mass density, relative density], dimension: NISTd80, kind: "q:dimensionless"}
  - {id: NISTq136, names: [linear strain, strain], dimension: NISTd80, kind: "q:dimensionless"}
  - {id: NISTq137, names: [shear strain], dimension: NISTd80, kind: "q:dimensionless"}
  - {id: NISTq138, names: [volume strain], dimension: NISTd80, kind: "q:dimensionless"}
  - {id: NISTq140, names: [Poisson number], dimension: NISTd80, kind: "q:dimensionless"}
  - {id: NISTq147, names: [dynamic friction factor], dimension: NISTd80, kind: "q:dimensionless"}
  - {id: NISTq186, names: [mass fraction, mole fraction], dimension: NISTd85, kind: "q:dimensionless"}
  - {id: NISTq199, names: [relative humidity], dimension: NISTd80, kind: "q:dimensionless"}

  # Logarithmic ratios.
  - {id: NISTq90, names: [ratio logarithm (B),
     logarithmic ratio quantities (power-like quantities using decimal logarithms), gain], dimension: NISTd67,
     short: logarithmic_ratio_quantities}
  - {id: NISTq121, names: [ratio logarithm (Np), logarithmic decrement (field quantities using natural logarithms)],
     dimension: NISTd67, kind: NISTq90, short: logarithmic_decrement}
  - {id: NISTq118, names: [level of a field quantity], dimension: NISTd83, kind: NISTq90}
  - {id: NISTq119, names: [level of a power quantity], dimension: NISTd84, kind: NISTq90}
  - {id: NISTq200, names: [logarithmic frequency range, frequency interval], dimension: interval}
