//! Points that are measured from origins of the program's own.

use typed_units::OriginOffset;
use typed_units::prelude::*;

struct SeaLevel;
struct Ground;
enum Boot {}
enum Unix {}

#[test]
fn points_with_one_origin_subtract_and_compare_across_units() {
    let mut plane = qty!(10_000 ft).measured_from::<SeaLevel>();
    let summit = PointFrom::<SeaLevel, unit!(m)>::new(2962.0);
    assert_eq!(plane.to::<unit!(m)>() - summit, qty!(86 m));
    assert!(plane > summit && plane == qty!(3048 m).measured_from::<SeaLevel>());
    assert_eq!(summit.lerp(plane, 0.5).distance(), qty!(3005 m));
    plane -= qty!(12_000 in);
    assert_eq!(plane.to_string(), "9000 ft");
    assert!(format!("{plane:?}").ends_with("SeaLevel"));
    assert_eq!(size_of_val(&plane), 8);
}

#[test]
fn an_offset_converts_in_both_directions() {
    let ground = qty!(0.4 km).measured_from::<SeaLevel>().as_origin::<Ground>();
    let drone = qty!(120 m).measured_from::<Ground>().rebase(ground);
    assert_eq!(drone.distance(), qty!(520 m));
    let shaft = qty!(-50 m).measured_from::<SeaLevel>().rebase(ground.inverse());
    assert_eq!(shaft.distance(), qty!(-450 m));
}

#[test]
fn unsigned_clocks_convert_before_and_after_they_were_compared() {
    let uptime = |ms| PointFrom::<Boot, unit!(ms), u64>::new(ms);
    let sync =
        OriginOffset::between(uptime(5000), qty!(1_800_000_000u64 s).measured_from::<Unix>());
    assert_eq!(uptime(5250).rebase(sync).distance().value(), 1_800_000_000_250);
    assert_eq!(uptime(1000).rebase(sync).distance().value(), 1_799_999_996_000);
    assert_eq!(uptime(1000).rebase(sync).rebase(sync.inverse()), uptime(1000));
    assert_eq!(uptime(1500).to_rounded::<unit!(s)>(Rounding::Floor).distance().value(), 1);
    assert!(uptime(1500).try_to::<unit!(s)>().is_err());
}

#[test]
#[should_panic = "integer overflow"]
fn a_time_before_an_unsigned_clock_started_does_not_wrap() {
    let boot = qty!(100u32 s).measured_from::<Unix>().as_origin::<Boot>();
    let _ = qty!(99u32 s).measured_from::<Unix>().rebase(boot.inverse());
}

#[test]
fn a_gauge_pressure_takes_the_air_pressure_of_the_day() {
    assert_eq!(qty!(32 psig).absolute_at(qty!(12 psi)), qty!(44 psi));
    assert_eq!(qty!(2i32 barg).absolute_at(qty!(83_400i32 Pa)).value(), 283_400);
    assert_eq!(Point::<unit!(barg)>::gauge_at(qty!(60 kPa), qty!(850 hPa)).value(), -0.25);
    // Without it, the standard atmosphere applies.
    assert_eq!(qty!(2 barg).si().value(), 301_325.0);
}
