fn main() -> Result<(), units_build::Error> {
    units_build::Build::new().path("units.yaml").crate_path("typed_units").run()
}
