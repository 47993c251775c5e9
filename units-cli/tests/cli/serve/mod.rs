//! `tunits serve`, over loopback against a server that each test starts.

mod api;
mod browser;
mod client;
#[cfg(unix)]
mod load;
mod macro_lines;

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};

use client::{Client, Response};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use crate::run::{Scratch, command};

/// Text that would be markup if it were not escaped.
const MARKUP: &str = r#"<script>alert("x")</script> &amp; <img src=x>"#;

/// A process that ends with the test.
struct Process(Child);

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

struct Server {
    process: Process,
    port: u16,
}

impl Server {
    fn start(options: &[&str]) -> Self {
        let mut command = command(&[&["serve", "--port", "0"], options].concat());
        let mut process = Process(command.stderr(Stdio::inherit()).spawn().unwrap());
        let mut url = String::new();
        BufReader::new(process.0.stdout.take().unwrap()).read_line(&mut url).unwrap();
        let port = url.strip_prefix("http://127.0.0.1:").and_then(|it| it.strip_suffix("/\n"));
        Self { port: port.expect("a URL on loopback").parse().unwrap(), process }
    }

    /// With a dictionary that has markup wherever it can.
    fn with_markup() -> Self {
        let fields = ["unicode", "html", "mathml", "latex"].map(|it| format!("{it}: '{MARKUP}'"));
        let yaml = format!(
            "schema_version: 2.0.0\nunits:\n\
             - {{id: 'x{MARKUP}', names: ['smoot {MARKUP}'], symbols: [{{id: smoot, {}}}], \
                definition: 67 in, authority: '{MARKUP}'}}",
            fields.join(", ")
        );
        let scratch = Scratch::new();
        Self::start(&["--dict", &scratch.file("lab.yaml", yaml)])
    }

    fn get(&self, target: &str) -> Response {
        Client::connect(self.port).request("GET", target, "", "")
    }
}

fn encoded(text: &str) -> String {
    utf8_percent_encode(text, NON_ALPHANUMERIC).to_string()
}
