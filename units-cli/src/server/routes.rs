//! Checks a request, and hands it to its route. docs/web.md lists the routes, which are a promise.

use hyper::body::{Body, Incoming};
use hyper::{Method, Request, StatusCode, header};

use super::reply::{self, Refusal, Reply};
use super::unit::Representation;
use super::{Site, api, pages, unit};

/// The most bytes in a path and query.
const MAX_TARGET: usize = 4096;

const SCRIPT: &str = "text/javascript; charset=utf-8";

/// Path, content type and text.
const ASSETS: [(&str, &str, &str); 8] = [
    ("/", reply::HTML, include_str!("assets/index.html")),
    ("/assets/style.css", "text/css; charset=utf-8", include_str!("assets/style.css")),
    ("/assets/icon.svg", "image/svg+xml", include_str!("assets/icon.svg")),
    ("/assets/main.js", SCRIPT, include_str!("assets/main.js")),
    ("/assets/common.js", SCRIPT, include_str!("assets/common.js")),
    ("/assets/search.js", SCRIPT, include_str!("assets/search.js")),
    ("/assets/builder.js", SCRIPT, include_str!("assets/builder.js")),
    ("/assets/converter.js", SCRIPT, include_str!("assets/converter.js")),
];

pub fn answer(request: &Request<Incoming>, site: Site) -> Reply {
    let accept = request.headers().get_all(header::ACCEPT).iter();
    let accept = accept.filter_map(|it| it.to_str().ok()).collect::<Vec<_>>().join(",");
    route(request, &accept, site).unwrap_or_else(|refusal| {
        let (path, query) = (request.uri().path(), request.uri().query());
        let is_browser = accept.contains("text/html") && !path.starts_with("/api/");
        match Representation::choose(query, &accept) {
            Ok(Representation::Html) | Err(_) if is_browser => pages::refusal(&refusal),
            _ => refusal.to_json(),
        }
    })
}

fn route(request: &Request<Incoming>, accept: &str, site: Site) -> Result<Reply, Refusal> {
    check(request)?;
    let (path, query) = (request.uri().path(), request.uri().query());
    if let Some((_, content_type, text)) = ASSETS.iter().find(|(has, ..)| *has == path) {
        return Ok(reply::ok(content_type, *text));
    }
    if let Some(id) = path.strip_prefix("/units/") {
        return unit::answer(site.dictionary(), id, Representation::choose(query, accept)?);
    }
    let value = match path {
        "/api/search" => api::search(site, query)?,
        "/api/build" => api::build(site.dictionary(), query)?,
        "/api/convert" => api::convert(site.dictionary(), query)?,
        _ => {
            let routes = "/, /units/ID, /api/search, /api/build and /api/convert";
            let message = format_args!("there is nothing at `{path}`; the routes are {routes}");
            return Err(Refusal::new(StatusCode::NOT_FOUND, message));
        }
    };
    Ok(reply::json(&value))
}

fn check(request: &Request<Incoming>) -> Result<(), Refusal> {
    let is_reading = matches!(*request.method(), Method::GET | Method::HEAD);
    let body = request.body();
    if request.uri().path_and_query().is_some_and(|it| it.as_str().len() > MAX_TARGET) {
        let message = format_args!("the URL is longer than {MAX_TARGET} bytes");
        Err(Refusal::new(StatusCode::URI_TOO_LONG, message))
    } else if body.size_hint().lower() > MAX_TARGET as u64 || (is_reading && !body.is_end_stream())
    {
        Err(Refusal::new(StatusCode::PAYLOAD_TOO_LARGE, "no route takes a body"))
    } else if !is_reading {
        Err(Refusal::new(StatusCode::METHOD_NOT_ALLOWED, "every route takes only GET and HEAD"))
    } else {
        Ok(())
    }
}
