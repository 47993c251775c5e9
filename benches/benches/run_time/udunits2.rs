//! The few calls of libudunits2 that the benchmarks compare with.

use std::ffi::{CStr, c_char, c_int, c_void};

pub const DATABASE: &CStr = c"/usr/share/xml/udunits/udunits2.xml";
const ASCII: c_int = 0;

type Handler = unsafe extern "C" fn(*const c_char, *mut c_void) -> c_int;

#[link(name = "udunits2")]
unsafe extern "C" {
    fn ut_ignore(format: *const c_char, arguments: *mut c_void) -> c_int;
    fn ut_set_error_message_handler(handler: Handler) -> Handler;
    fn ut_read_xml(path: *const c_char) -> *mut c_void;
    fn ut_free_system(system: *mut c_void);
    fn ut_parse(system: *const c_void, text: *const c_char, encoding: c_int) -> *mut c_void;
    fn ut_free(unit: *mut c_void);
    fn ut_get_converter(from: *mut c_void, to: *mut c_void) -> *mut c_void;
    fn cv_free(converter: *mut c_void);
    fn cv_convert_doubles(
        with: *const c_void,
        from: *const f64,
        len: usize,
        to: *mut f64,
    ) -> *mut f64;
    fn cv_convert_floats(
        with: *const c_void,
        from: *const f32,
        len: usize,
        to: *mut f32,
    ) -> *mut f32;
}

/// Something that the library allocated, and the function that frees it.
pub struct Owned(*mut c_void, unsafe extern "C" fn(*mut c_void));

impl Owned {
    fn new(pointer: *mut c_void, free: unsafe extern "C" fn(*mut c_void)) -> Self {
        assert!(!pointer.is_null(), "libudunits2 refused its input");
        Self(pointer, free)
    }
}

impl Drop for Owned {
    fn drop(&mut self) {
        // SAFETY: the pointer came with this function, and is freed once.
        unsafe { self.1(self.0) }
    }
}

pub struct System(Owned);
pub struct Converter(Owned);

impl System {
    pub fn load() -> Self {
        // SAFETY: the handler is the library's own, and the path ends in a NUL.
        unsafe {
            ut_set_error_message_handler(ut_ignore);
            Self(Owned::new(ut_read_xml(DATABASE.as_ptr()), ut_free_system))
        }
    }

    /// The result must be dropped before the system.
    pub fn parse(&self, text: &CStr) -> Owned {
        // SAFETY: the system is live, and the text ends in a NUL.
        Owned::new(unsafe { ut_parse(self.0.0, text.as_ptr(), ASCII) }, ut_free)
    }

    pub fn converter(&self, from: &CStr, to: &CStr) -> Converter {
        let (from, to) = (self.parse(from), self.parse(to));
        // SAFETY: both units are live, and the converter keeps neither.
        Converter(Owned::new(unsafe { ut_get_converter(from.0, to.0) }, cv_free))
    }
}

impl Converter {
    pub fn convert_f64(&self, from: &[f64], to: &mut [f64]) {
        // SAFETY: both slices hold at least the length given.
        unsafe {
            cv_convert_doubles(self.0.0, from.as_ptr(), from.len().min(to.len()), to.as_mut_ptr())
        };
    }

    pub fn convert_f32(&self, from: &[f32], to: &mut [f32]) {
        // SAFETY: both slices hold at least the length given.
        unsafe {
            cv_convert_floats(self.0.0, from.as_ptr(), from.len().min(to.len()), to.as_mut_ptr())
        };
    }
}
