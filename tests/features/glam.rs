use glam::{DVec2, DVec3, Vec3, Vec3A, Vec4};
use typed_units::{Quantity, qty, unit};

#[test]
fn dot_cross_and_norm_have_the_right_units() {
    let arm = Quantity::<unit!(m), _>::new(DVec3::new(3.0, 4.0, 0.0));
    let force = Quantity::<unit!(N), _>::new(DVec3::new(0.0, 10.0, 2.0));
    let work: Quantity<unit!(N * m)> = force.dot(&arm);
    let torque: Quantity<unit!(N * m), DVec3> = arm.cross(&force);
    assert_eq!(work, qty!(40 J));
    assert_eq!(torque.value(), DVec3::new(8.0, -6.0, 30.0));
    assert_eq!(arm.norm(), qty!(500 cm));
}

#[test]
fn scalars_scale_and_units_convert() {
    let velocity = Quantity::<unit!(m / s), _>::new(Vec3::new(1.0, 2.0, -5.0));
    let mut moved: Quantity<unit!(m), Vec3> = qty!(2f32 s) * velocity;
    assert_eq!(moved, velocity * qty!(2f32 s));
    assert_eq!(moved / qty!(2f32 s), velocity);
    moved += Quantity::<unit!(cm), _>::new(Vec3::splat(50.0));
    assert_eq!((-moved * 2.0).components(), [qty!(-5f32 m), qty!(-9f32 m), qty!(19f32 m)]);
    assert_eq!(velocity.to::<unit!(mm / s)>().value(), Vec3::new(1e3, 2e3, -5e3));
}

#[test]
fn every_size_is_built_from_components() {
    let flat: Quantity<unit!(m), DVec2> = [qty!(5 m), qty!(12 m)].into();
    assert_eq!(flat.norm(), qty!(13 m));
    let aligned: Quantity<unit!(m), Vec3A> = [qty!(1f32 m); 3].into();
    assert_eq!(aligned.cross(&aligned).value(), Vec3A::ZERO);
    let four: Quantity<unit!(m), Vec4> = [qty!(1f32 m); 4].into();
    assert_eq!(four.norm(), qty!(2f32 m));
}

#[test]
#[cfg(feature = "serde")]
fn it_serialises_as_an_array_does() {
    let position: Quantity<unit!(m), DVec2> = serde_json::from_str(r#"["1 km", "2 m"]"#).unwrap();
    assert_eq!(serde_json::to_string(&position).unwrap(), r#"["1000 m","2 m"]"#);
}
