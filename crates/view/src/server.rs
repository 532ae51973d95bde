//! The HTTP server on the loopback address.

use std::io::{self, Write};
use std::net::{Ipv4Addr, TcpListener};
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use cityconv_convert::Cancel;
use tiny_http::{Method, Request, Response, StatusCode};

use crate::Scene;
use crate::site::{Content, Site};

/// Any other name is that of a foreign page, whose DNS has been turned to this machine.
const OWN_NAMES: [&str; 2] = ["127.0.0.1", "localhost"];
const HTTP_PORT: &str = "80";
const MAX_BODY_BYTES: usize = 1 << 20;
/// How long a cancelled server may take to notice.
const PATIENCE: Duration = Duration::from_millis(200);

/// A port on 127.0.0.1. Requests wait there until [`Server::serve`] is called.
pub struct Server {
    listener: TcpListener,
    port: u16,
}

impl Server {
    /// With port 0, the system picks a free one.
    pub fn bind(port: u16) -> io::Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))?;
        Ok(Self { port: listener.local_addr()?.port(), listener })
    }

    /// The address of the page that shows the scene.
    pub fn url(&self, scene: &Scene) -> String {
        let query = if scene.why_local().is_some() { "?local=1" } else { "" };
        format!("http://127.0.0.1:{}/{query}", self.port)
    }

    /// Answers requests until it is cancelled.
    pub fn serve(self, scene: &Scene, cancel: &Cancel) -> io::Result<()> {
        let Self { listener, port } = self;
        let server = tiny_http::Server::from_listener(listener, None).map_err(io::Error::other)?;
        let site = Arc::new(Site { tileset: scene.tileset.clone(), cesium: scene.cesium.clone() });
        while !cancel.is_cancelled() {
            if let Some(request) = server.recv_timeout(PATIENCE)? {
                let site = site.clone();
                // A client that stops reading holds up only itself. One that has left is no error.
                thread::Builder::new().spawn(move || drop(answer(request, &site, port)))?;
            }
        }
        Ok(())
    }
}

/// Shows a page in the user's browser. With some browsers, it returns only when they end.
pub fn open_browser(url: &str) -> io::Result<()> {
    open::that(url)
}

fn answer(request: Request, site: &Site, port: u16) -> io::Result<()> {
    if request.body_length().is_some_and(|length| length > MAX_BODY_BYTES) {
        // On dropping a request, tiny_http allocates whatever length the client has announced.
        std::mem::forget(request.upgrade("HTTP/1.1", Response::empty(413)));
        return Ok(());
    }
    let (status, content) = match find(&request, site, port) {
        Ok(content) => (StatusCode(200), content),
        Err(status) => (status, Content::of_text(".txt", status.default_reason_phrase())),
    };
    send(request, status, content)
}

fn find(request: &Request, site: &Site, port: u16) -> Result<Content, StatusCode> {
    let mut hosts = request.headers().iter().filter(|header| header.field.equiv("Host"));
    let is_own = hosts.next().is_some_and(|host| is_own_host(host.value.as_str(), port));
    if !is_own || hosts.next().is_some() {
        return Err(StatusCode(403));
    }
    if !matches!(request.method(), Method::Get | Method::Head) {
        return Err(StatusCode(405));
    }
    site.find(request.url()).ok_or(StatusCode(404))
}

fn is_own_host(host: &str, own_port: u16) -> bool {
    let (name, port) = host.split_once(':').unwrap_or((host, HTTP_PORT));
    OWN_NAMES.iter().any(|own| own.eq_ignore_ascii_case(name)) && port == own_port.to_string()
}

/// The head is written here because tiny_http cannot say `Connection: close`. Of several connections
/// that come at once, it may leave some waiting until others end, which a browser's never would.
fn send(request: Request, status: StatusCode, mut content: Content) -> io::Result<()> {
    let has_body = *request.method() != Method::Head;
    let head = format!(
        "HTTP/1.1 {} {}\r\n\
         Content-Type: {}\r\n\
         Content-Length: {}\r\n\
         X-Content-Type-Options: nosniff\r\n\
         Cross-Origin-Resource-Policy: same-origin\r\n\
         Cache-Control: no-store\r\n\
         Allow: GET, HEAD\r\n\
         Connection: close\r\n\r\n",
        status.0,
        status.default_reason_phrase(),
        content.media_type,
        content.length,
    );
    let mut connection = request.into_writer();
    connection.write_all(head.as_bytes())?;
    if has_body {
        io::copy(&mut content.bytes, &mut connection)?;
    }
    connection.flush()
}
