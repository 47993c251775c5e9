//! Every enumerated root unit and prefix.

use std::collections::BTreeSet;

use units_formats::{Input, builtin, unitsml};

use crate::support::{corpus, load, measure, root, unit};

/// Sizes in SI base units, from NIST SP 811 (appendix B), NIST Handbook 44 and CODATA, good to the
/// sixth digit.
const SIZES: &str = "
    meter=1 gram=1e-3 second=1 ampere=1 kelvin=1 mole=1 candela=1 radian=1 steradian=1 hertz=1
    newton=1 pascal=1 joule=1 watt=1 coulomb=1 volt=1 farad=1 ohm=1 siemens=1 weber=1 tesla=1 henry=1
    degree_Celsius=1 lumen=1 lux=1 katal=1 becquerel=1 gray=1 sievert=1 minute=60 hour=3600 day=86400
    arc_degree=1.745329e-2 arc_minute=2.908882e-4 arc_second=4.848137e-6 liter=1e-3 metric_ton=1e3
    electronvolt=1.602177e-19 unified_atomic_mass_unit=1.660539e-27 astronomical_unit=1.495979e11
    atomic_unit_of_1st_hyperpolarizability=3.206361e-53 atomic_unit_of_2nd_hyperpolarizability=6.23538e-65
    atomic_unit_of_action=1.054572e-34 atomic_unit_of_charge=1.602177e-19
    atomic_unit_of_charge_density=1.081202e12 atomic_unit_of_current=6.623618e-3
    atomic_unit_of_electric_dipole_moment=8.478354e-30 atomic_unit_of_electric_field=5.142207e11
    atomic_unit_of_electric_field_gradient=9.717362e21 atomic_unit_of_electric_polarizability=1.648777e-41
    atomic_unit_of_electric_potential=27.21139 atomic_unit_of_electric_quadrupole_moment=4.486552e-40
    atomic_unit_of_energy=4.359745e-18 atomic_unit_of_force=8.238724e-8 atomic_unit_of_length=5.291772e-11
    atomic_unit_of_magnetic_dipole_moment=1.854802e-23 atomic_unit_of_magnetic_flux_density=2.350518e5
    atomic_unit_of_magnetizability=7.891037e-29 atomic_unit_of_mass=9.109384e-31
    atomic_unit_of_momentum=1.992852e-24 atomic_unit_of_permittivity=1.11265e-10
    atomic_unit_of_time=2.418884e-17 atomic_unit_of_velocity=2.187691e6
    natural_unit_of_action=1.054572e-34 natural_unit_of_action_in_eV_s=1.054572e-34
    natural_unit_of_energy=8.187106e-14 natural_unit_of_energy_in_MeV=8.187106e-14
    natural_unit_of_length=3.861593e-13 natural_unit_of_mass=9.109384e-31
    natural_unit_of_momentum=2.730925e-22 natural_unit_of_momentum_in_MeV_per_c=2.730925e-22
    natural_unit_of_time=1.288089e-21 natural_unit_of_velocity=299792458
    nautical_mile=1852 knot=0.5144444 angstrom=1e-10 are=100 hectare=1e4 barn=1e-28 bar=1e5 gal=0.01
    curie=3.7e10 roentgen=2.58e-4 rad=0.01 rem=0.01 erg=1e-7 dyne=1e-5 barye=0.1 poise=0.1 rhe=10
    stokes=1e-4 darcy=9.869233e-13 kayser=100 lambert=3183.099 phot=1e4 thermo_calorie=4.184
    table_calorie=4.1868 debye=3.335641e-30 abampere=10 abcoulomb=10 abfarad=1e9 abhenry=1e-9
    abohm=1e-9 abmho=1e9 abvolt=1e-8 abwatt=1e-7 maxwell=1e-8 gauss=1e-4 gilbert=0.7957747
    oersted=79.57747 stilb=1e4 statampere=3.335641e-10 statcoulomb=3.335641e-10 statfarad=1.11265e-12
    stathenry=8.987552e11 statohm=8.987552e11 statmho=1.11265e-12 statvolt=299.7925 statwatt=1e-7
    statweber=299.7925 stattesla=2.997925e6
    long_ton=1016.047 short_ton=907.1847 gross_hundredweight=50.80235 hundredweight=45.35924
    av_pound=0.4535924 av_ounce=2.834952e-2 av_dram=1.771845e-3 troy_pound=0.3732417
    troy_ounce=3.110348e-2 pennyweight=1.555174e-3 apothecaries_dram=3.887935e-3 scruple=1.295978e-3
    grain=6.479891e-5 slug=14.5939 pound_force=4.448222 poundal=0.138255 kip=4448.222
    ton_force=8896.443 gram_force=9.80665e-3 inch=0.0254 foot=0.3048 yard=0.9144 mile=1609.344
    us_survey_inch=0.02540005 us_survey_foot=0.3048006 us_survey_yard=0.9144018
    us_survey_fathom=1.828804 us_survey_rod=5.02921 us_survey_chain=20.11684 us_survey_link=0.2011684
    us_survey_furlong=201.1684 us_survey_mile=1609.347 us_acre=4046.873
    imperial_gallon=4.54609e-3 imperial_quart=1.1365225e-3 imperial_pint=5.682613e-4
    imperial_gill=1.420653e-4 imperial_ounce=2.841306e-5 us_gallon=3.785412e-3 us_quart=9.463529e-4
    us_pint=4.731765e-4 us_cup=2.365882e-4 us_gill=1.182941e-4 us_fluid_ounce=2.957353e-5
    us_fluid_dram=3.696691e-6 us_minim=6.161152e-8 us_tablespoon=1.478676e-5 us_teaspoon=4.928922e-6
    us_bushel=3.523907e-2 us_peck=8.809768e-3 us_dry_quart=1.101221e-3 us_dry_pint=5.506105e-4
    thermo_kg_calorie=4184 table_kg_calorie=4186.8 us_label_teaspoon=5e-6 us_label_tablespoon=1.5e-5
    us_label_cup=2.4e-4 us_label_fluid_ounce=3e-5 us_label_ounce=0.028
    horsepower=745.6999 electric_horsepower=746 boiler_horsepower=9809.5 metric_horsepower=735.4988
    water_horsepower=746.043 uk_horsepower=745.7 degree_Fahrenheit=0.5555556 degree_Rankine=0.5555556
    torr=133.3224 standard_atmosphere=101325 technical_atmosphere=98066.5 mm_Hg=133.3224
    cm_Hg=1333.224 0C_cm_Hg=1333.22 in_Hg=3386.389 32F_in_Hg=3386.38 60F_in_Hg=3376.85 ft_Hg=40636.66
    mm_water=9.80665 cm_water=98.0665 4C_cm_water=98.0638 in_water=249.0889 39F_in_water=249.082
    60F_in_water=248.84 ft_water=2989.067 39F_ft_water=2988.98
    light_year=9.46073e15 light_week=1.813145e14 light_hour=1.079253e12 light_minute=1.798755e10
    light_second=299792458 parsec=3.085678e16 printers_pica=4.217518e-3 computer_pica=4.233333e-3
    printers_point=3.514598e-4 computer_point=3.527778e-4 thermo_btu=1054.35 table_btu=1055.056
    mean_btu=1055.87 39F_btu=1059.67 59F_btu=1054.8 60F_btu=1054.68 tons_of_tnt=4.184e9
    ec_therm=1.05506e8 us_therm=1.054804e8 year_365=3.1536e7 tropical_year=3.155693e7
    sidereal_year=3.155815e7 sidereal_day=86164.09 sidereal_hour=3590.17 sidereal_minute=59.83617
    sidereal_second=0.9972696 shake=1e-8 denier=1.111111e-7 tex=1e-6 gon=1.570796e-2
    nato_mil=9.817477e-4 pound_mole=453.5924 ton_refrigeration=3516.853 circular_mil=5.067075e-10
    bel=1.151293 neper=1 pH=1000 petro_barrel=0.1589873 footlambert=3.426259 footcandle=10.76391
    carat=2e-4 bit=1 byte=8
    pound=0.4535924 ounce=2.834952e-2 dram=1.771845e-3 kilogram_force=9.80665 us_fill=1.182941e-4
    atomic_unit_of_1st_hyperpolarizablity=3.206361e-53 atomic_unit_of_2nd_hyperpolarizablity=6.23538e-65
    atomic_unit_of_electric_polarizablity=1.648777e-41";

const PREFIXES: &str =
    "Y=1e24 Z=1e21 E=1e18 P=1e15 T=1e12 G=1e9 M=1e6 k=1e3 h=1e2 da=10 d=0.1 c=0.01
    m=1e-3 u=1e-6 n=1e-9 p=1e-12 f=1e-15 a=1e-18 z=1e-21 y=1e-24 Ki=1024 Mi=1048576 Gi=1073741824
    Ti=1099511627776 Pi=1125899906842624 Ei=1152921504606846976 Zi=1180591620717411303424
    Yi=1208925819614629174706176";

fn pairs(text: &str) -> impl Iterator<Item = (&str, f64)> {
    let pairs = text.split_whitespace().map(|pair| pair.split_once('=').unwrap());
    pairs.map(|(name, size)| (name, size.parse().unwrap()))
}

#[test]
fn each_root_unit_has_its_published_size() {
    let one = |(name, _)| unit(&format!("r_{name}"), "", &root(&format!("unit='{name}'")));
    let dictionary = load(&pairs(SIZES).map(one).collect::<Vec<_>>());
    let wrong = pairs(SIZES).filter_map(|(name, size)| {
        let read = measure(&dictionary, &format!("r_{name}")).scale().to_f64().unwrap();
        ((read / size - 1.0).abs() > 6e-7).then(|| format!("{name} is {read}, not {size}"))
    });
    assert_eq!(wrong.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn each_prefix_has_its_value_and_is_written_back() {
    for (symbol, size) in pairs(PREFIXES) {
        let dictionary = load(&[unit("p0", "", &root(&format!("unit='bit' prefix='{symbol}'")))]);
        assert_eq!(measure(&dictionary, "p0").scale().to_f64(), Some(size), "{symbol}");
        let (mut writer, mut factor) =
            (unitsml::Writer::new(builtin()), builtin().parse("bit").unwrap().factors[0]);
        factor.prefix = builtin().prefix_index(symbol);
        writer.add_product(&[factor], &unitsml::Label::default());
        assert!(writer.finish().text.contains(&format!(r#"unit="bit" prefix="{symbol}""#)));
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_tables_and_the_checker_have_the_values_of_each_schema() {
    let ours: BTreeSet<_> = pairs(SIZES).map(|(name, _)| name).collect();
    let prefixes: Vec<_> = pairs(PREFIXES).map(|(symbol, _)| symbol).collect();
    for (file, namespace) in [
        ("unitsml-v1.0-csd04.xsd", unitsml::NAMESPACE),
        ("unitsmllite-v0.9.18.xsd", unitsml::LITE_NAMESPACE),
    ] {
        let schema = std::fs::read_to_string(corpus(&format!("unitsml/{file}"))).unwrap();
        let listed = |first: &str| -> Vec<&str> {
            let rest = &schema[schema.find(&format!("enumeration value=\"{first}\"")).unwrap()..];
            let list = rest[..rest.find("restriction>").unwrap()].split("value=\"").skip(1);
            list.map(|value| value.split('"').next().unwrap()).collect()
        };
        assert_eq!(listed("Y"), prefixes);
        let accepted = ours.iter().copied().filter(|name| {
            let one = unit("u", "any", &root(&format!("unit='{name}'")));
            let text = format!("<UnitSet xmlns='{namespace}'>{one}</UnitSet>");
            unitsml::check(&Input::from_text("one.xml", text)).unwrap().is_empty()
        });
        assert_eq!(accepted.collect::<BTreeSet<_>>(), BTreeSet::from_iter(listed("meter")));
    }
}
