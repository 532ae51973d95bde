//! The HTTP server on the loopback address.
//!
//! Each connection has a thread, and carries one request. So a client that is silent, as browsers
//! are on connections that they open ahead of need, holds up only itself.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, Shutdown, TcpListener, TcpStream};
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use cityconv_convert::Cancel;
use httparse::{EMPTY_HEADER, Request};

use crate::Scene;
use crate::site::{Content, Site};

/// Any other name is that of a foreign page, whose DNS has been turned to this machine.
const OWN_NAMES: [&str; 2] = ["127.0.0.1", "localhost"];
const HTTP_PORT: &str = "80";
/// Roomy, since a browser sends along the cookies of every other server on `localhost`.
const MAX_HEAD_BYTES: u64 = 1 << 18;
const MAX_HEADERS: usize = 100;
const MAX_SILENCE: Duration = Duration::from_secs(120);
/// How long a cancelled server may take to notice.
const PATIENCE: Duration = Duration::from_millis(100);

const OK: &str = "200 OK";
const BAD_REQUEST: &str = "400 Bad Request";
const FORBIDDEN: &str = "403 Forbidden";
const NOT_FOUND: &str = "404 Not Found";
const WRONG_METHOD: &str = "405 Method Not Allowed";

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
        let site = Arc::new(Site { tileset: scene.tileset.clone(), cesium: scene.cesium.clone() });
        thread::scope(|scope| {
            let accepting =
                thread::Builder::new().spawn_scoped(scope, || self.accept(&site, cancel))?;
            while !accepting.is_finished() {
                thread::sleep(PATIENCE);
                if cancel.is_cancelled() {
                    // Only a connection ends the wait for one.
                    drop(TcpStream::connect((Ipv4Addr::LOCALHOST, self.port)));
                }
            }
            Ok(())
        })
    }

    fn accept(&self, site: &Arc<Site>, cancel: &Cancel) {
        while !cancel.is_cancelled() {
            let site = site.clone();
            let port = self.port;
            let started = self.listener.accept().and_then(|(connection, _)| {
                // A client that has left is no error.
                thread::Builder::new().spawn(move || drop(answer(&connection, &site, port)))
            });
            if started.is_err() {
                // The system is out of files or threads, until other connections end.
                thread::sleep(PATIENCE);
            }
        }
    }
}

/// Shows a page in the user's browser. With some browsers, it returns only when they end.
pub fn open_browser(url: &str) -> io::Result<()> {
    open::that(url)
}

fn answer(connection: &TcpStream, site: &Site, port: u16) -> io::Result<()> {
    connection.set_read_timeout(Some(MAX_SILENCE))?;
    connection.set_nodelay(true)?;
    let head = read_head(connection)?;
    let (status, content) = match find(&head, site, port) {
        Ok(content) => (OK, content),
        Err(status) => (status, Content::of_text(".txt", status)),
    };
    send(connection, status, content, !head.starts_with(b"HEAD "))?;
    // Closing with bytes unread would reset the connection, and the client might miss the answer.
    connection.shutdown(Shutdown::Write)?;
    io::copy(&mut connection.take(MAX_HEAD_BYTES), &mut io::sink())?;
    Ok(())
}

/// The lines of a request up to the first empty one, or as many as are allowed.
fn read_head(connection: &TcpStream) -> io::Result<Vec<u8>> {
    let mut lines = BufReader::new(connection.take(MAX_HEAD_BYTES));
    let mut head = Vec::new();
    while lines.read_until(b'\n', &mut head)? > "\r\n".len() {}
    Ok(head)
}

/// The error is the status to answer with.
fn find(head: &[u8], site: &Site, port: u16) -> Result<Content, &'static str> {
    let mut headers = [EMPTY_HEADER; MAX_HEADERS];
    let mut request = Request::new(&mut headers);
    if !request.parse(head).is_ok_and(|status| status.is_complete()) {
        return Err(BAD_REQUEST);
    }
    let mut hosts =
        request.headers.iter().filter(|header| header.name.eq_ignore_ascii_case("Host"));
    let is_own = hosts.next().is_some_and(|host| is_own_host(host.value, port));
    if !is_own || hosts.next().is_some() {
        return Err(FORBIDDEN);
    }
    if !matches!(request.method, Some("GET" | "HEAD")) {
        return Err(WRONG_METHOD);
    }
    request.path.and_then(|target| site.find(target)).ok_or(NOT_FOUND)
}

fn is_own_host(host: &[u8], own_port: u16) -> bool {
    let host = String::from_utf8_lossy(host);
    let (name, port) = host.split_once(':').unwrap_or((&host, HTTP_PORT));
    OWN_NAMES.iter().any(|own| own.eq_ignore_ascii_case(name)) && port == own_port.to_string()
}

fn send(
    mut connection: &TcpStream,
    status: &str,
    mut content: Content,
    has_body: bool,
) -> io::Result<()> {
    let head = format!(
        "HTTP/1.1 {status}\r\n\
         Content-Type: {}\r\n\
         Content-Length: {}\r\n\
         X-Content-Type-Options: nosniff\r\n\
         Cross-Origin-Resource-Policy: same-origin\r\n\
         Cache-Control: no-store\r\n\
         Allow: GET, HEAD\r\n\
         Connection: close\r\n\r\n",
        content.media_type, content.length,
    );
    connection.write_all(head.as_bytes())?;
    if has_body {
        io::copy(&mut content.bytes, &mut connection)?;
    }
    Ok(())
}
