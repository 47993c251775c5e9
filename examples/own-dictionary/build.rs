fn main() -> Result<(), units_build::Error> {
    units_build::Build::new().path("dictionaries").run()
}
