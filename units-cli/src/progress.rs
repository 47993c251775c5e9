//! A progress bar for reading that takes long.

use std::io::{self, Read};
use std::path::Path;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

use crate::streams;

/// Quicker work shows no bar.
const DELAY: Duration = Duration::from_millis(500);

/// A reader that shows how far it is on standard error, if that is a terminal. The bar is cleared
/// when the reader is dropped.
pub struct Progress<R> {
    reader: R,
    bar: ProgressBar,
    is_waiting: bool,
}

impl<R: Read> Progress<R> {
    pub fn new(reader: R, path: &Path, is_wanted: bool) -> Self {
        let file = path.metadata().ok().filter(|it| it.is_file() && !streams::is_standard(path));
        let template = match file {
            Some(_) => "{wide_bar} {bytes}/{total_bytes}, {eta} left",
            None => "{spinner} {bytes}, {bytes_per_sec}",
        };
        let bar =
            ProgressBar::with_draw_target(file.map(|it| it.len()), ProgressDrawTarget::hidden())
                .with_style(ProgressStyle::with_template(template).expect("the template is fixed"))
                .with_finish(ProgressFinish::AndClear);
        Self { reader, bar, is_waiting: is_wanted }
    }
}

impl<R: Read> Read for Progress<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.reader.read(buffer)?;
        if self.is_waiting && self.bar.elapsed() > DELAY {
            self.bar.set_draw_target(ProgressDrawTarget::stderr());
            self.is_waiting = false;
        }
        self.bar.inc(length as u64);
        Ok(length)
    }
}
