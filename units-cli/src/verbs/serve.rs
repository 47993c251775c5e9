//! `tunits serve`.

use std::net::TcpListener;

use serde_json::json;

use crate::context::Context;
use crate::failure::{Failure, Outcome};
use crate::{server, streams};

const EXAMPLES: &str = "\
Examples:
  tunits serve
  tunits serve --port 0 --dict lab.yaml
  tunits serve --host 0.0.0.0 --port 8080

It prints its URL once it listens, and runs until it is interrupted.";

/// Serve a page and an HTTP API to search, build and convert units
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The address to listen on. Any but loopback lets others read the loaded dictionaries
    #[arg(long, value_name = "ADDRESS", default_value = "127.0.0.1")]
    host: String,
    /// The port, or 0 for any free one
    #[arg(long, default_value_t = 8811)]
    port: u16,
}

pub fn run(Arguments { host, port }: &Arguments, context: &Context) -> Outcome {
    context.require_standard_syntax("serve")?;
    // The server's threads use it until the process ends.
    let dictionary = Box::leak(Box::new(context.dictionary()?.clone()));
    let listener = TcpListener::bind((host.trim_matches(['[', ']']), *port)).map_err(|error| {
        Failure::new(format_args!("cannot listen on {host}, port {port}: {error}"))
            .help("`--host` takes an address of this machine, and `--port 0` any free port")
    })?;
    let url = format!("http://{}/", listener.local_addr()?);
    streams::print(if context.json() { json!({ "url": url }).to_string() } else { url })?;
    Ok(server::run(listener, dictionary)?)
}
