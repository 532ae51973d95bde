//! `cityconv view` serves a model on the loopback address, and nothing else.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use serde_json::Value;

use crate::support::*;

const TILESET: &str = r#"{"asset": {"version": "1.1"}, "geometricError": 1, "root": {}}"#;
const SECRET: &str = "not for the page";

/// A running `cityconv view`, whose temporary files are in `tmp`, and whose CesiumJS is a stand-in.
struct View {
    process: Child,
    url: String,
    port: u16,
}

struct Response {
    status: u16,
    head: String,
    body: Vec<u8>,
}

impl View {
    fn start(sandbox: &Sandbox, arguments: &str) -> Self {
        Self::start_with_input(sandbox, arguments, "")
    }

    fn start_with_input(sandbox: &Sandbox, arguments: &str, input: &str) -> Self {
        sandbox.write("library/Cesium.js", "// CesiumJS");
        let mut process = Command::new(env!("CARGO_BIN_EXE_cityconv"))
            .args(["view", "--no-open", "-q"])
            .args(arguments.split_whitespace())
            .current_dir(sandbox.path())
            .env("TMPDIR", sandbox.path().join("tmp"))
            .env("CITYCONV_CESIUM", "library")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        process.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let mut url = String::new();
        BufReader::new(process.stdout.take().unwrap()).read_line(&mut url).unwrap();
        let mut view = Self { process, url: url.trim().into(), port: 0 };
        let rest = view.url.strip_prefix("http://127.0.0.1:").expect("a URL on the loopback");
        view.port = rest.split_once('/').unwrap().0.parse().unwrap();
        view
    }

    fn connect(&self) -> TcpStream {
        let connection = TcpStream::connect((Ipv4Addr::LOCALHOST, self.port)).unwrap();
        connection.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
        connection
    }

    fn send(&self, request: &str) -> Response {
        let mut connection = self.connect();
        connection.write_all(request.as_bytes()).unwrap();
        let mut bytes = Vec::new();
        connection.read_to_end(&mut bytes).unwrap();
        let end = bytes.windows(4).position(|window| window == b"\r\n\r\n").unwrap();
        let body = bytes.split_off(end + 4);
        let head = String::from_utf8(bytes).unwrap();
        Response { status: head[9..12].parse().unwrap(), head, body }
    }

    fn ask(&self, method: &str, target: &str) -> Response {
        self.send(&format!("{method} {target} HTTP/1.1\r\nHost: 127.0.0.1:{}\r\n\r\n", self.port))
    }

    #[track_caller]
    fn text(&self, target: &str) -> String {
        let response = self.ask("GET", target);
        assert_eq!(response.status, 200, "{target}");
        String::from_utf8(response.body).unwrap()
    }

    /// The longitude, latitude and height of the middle of the first object.
    fn first_place(&self) -> Vec<f64> {
        let ids = self.text("/ids.tsv");
        ids.split('\t').skip(2).take(3).map(|number| number.parse().unwrap()).collect()
    }
}

impl Drop for View {
    fn drop(&mut self) {
        drop(self.process.kill());
        drop(self.process.wait());
    }
}

/// A flat roof of 4 m by 2 m, 100 m up. In UTM zone 32, its middle is on the meridian of 9° east.
fn surface(srs: &str) -> String {
    let ring = "499998 5500000 100 500002 5500000 100 499998 5500002 100 499998 5500000 100";
    format!(
        "<gml:MultiSurface {srs}><gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing>\
         <gml:posList>{ring}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>\
         </gml:surfaceMember></gml:MultiSurface>"
    )
}

const UTM: &str = r#"srsName="EPSG:25832""#;

fn house(srs: &str) -> String {
    format!(
        r#"<bldg:Building gml:id="house"><bldg:lod2MultiSurface>{}</bldg:lod2MultiSurface></bldg:Building>"#,
        surface(srs)
    )
}

/// A tileset in `site`, with a file beside that folder.
fn site() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("site/tileset.json", TILESET);
    sandbox.write("site/tiles/ü 1.glb", "glTF");
    sandbox.write("secret.txt", SECRET);
    sandbox
}

#[test]
fn a_model_is_served_with_the_page_and_cesium() {
    let sandbox = Sandbox::with_input(V2.model(&[&house(UTM)]));
    let view = View::start(&sandbox, "in.gml");
    assert_eq!(view.url, format!("http://127.0.0.1:{}/", view.port));
    assert!(view.text("/?error=4").contains("viewer.js"));
    assert_eq!(view.text("/Cesium/Cesium.js"), "// CesiumJS");
    let tileset: Value = serde_json::from_str(&view.text("/tileset.json")).unwrap();
    let uri = tileset["root"]["content"]["uri"].as_str().unwrap();
    let tile = view.ask("GET", &format!("/{uri}"));
    assert!(tile.head.contains("Content-Type: model/gltf-binary\r\n"));
    assert!(tile.head.contains(&format!("Content-Length: {}\r\n", tile.body.len())));
    assert!(tile.body.starts_with(b"glTF"));
    let place = view.first_place();
    assert_eq!((place[0], place[2]), (9.0, 0.0));
}

#[test]
fn objects_keep_their_heights_on_request_and_beside_terrain() {
    let sandbox = Sandbox::with_input(V2.model(&[&house(UTM)]));
    assert_eq!(View::start(&sandbox, "in.gml --keep-heights --geoid none").first_place()[2], 100.0);

    let terrain = r#"<dem:ReliefFeature gml:id="terrain"><dem:lod>1</dem:lod></dem:ReliefFeature>"#;
    sandbox.write("hill.gml", V2.model(&[&house(UTM), terrain]));
    // Sea level is about 48 m above the ellipsoid there.
    let height = View::start(&sandbox, "hill.gml").first_place()[2];
    assert!((height - 148.0).abs() < 2.0, "{height}");
}

#[test]
fn a_model_without_a_crs_stands_at_longitude_and_latitude_zero_even_from_a_stream() {
    let sandbox = Sandbox::new();
    let view = View::start_with_input(&sandbox, "-", &V2.model(&[&house("")]));
    assert!(view.url.ends_with("/?local=1"));
    // The middle is 2 m east and 1 m north of the first position, and a degree has 111 km.
    assert_eq!(view.first_place(), [0.000018, 0.000009, 0.0]);
}

#[test]
fn a_tileset_is_served_as_it_is_by_its_folder_or_any_name() {
    let sandbox = site();
    let view = View::start(&sandbox, "site");
    assert_eq!(view.text("/tileset.json"), TILESET);
    assert_eq!(view.text("/tiles/%C3%BC%201.glb?v=2"), "glTF");

    let other = TILESET.replace("1.1", "1.0");
    sandbox.write("site/other.json", &other);
    assert_eq!(View::start(&sandbox, "site/other.json").text("/tileset.json"), other);
    assert_eq!(sandbox.files_in("site"), ["other.json", "tiles/ü 1.glb", "tileset.json"]);
}

#[test]
fn nothing_outside_the_folder_is_served() {
    let sandbox = site();
    sandbox.write("site/.hidden", SECRET);
    let view = View::start(&sandbox, "site");
    let absolute = format!("/{}", sandbox.path().join("secret.txt").display());
    for target in [
        "/../secret.txt",
        "/tiles/../../secret.txt",
        "/Cesium/../secret.txt",
        "/%2e%2e/secret.txt",
        "/%2E%2E%2Fsecret.txt",
        "/%252e%252e/secret.txt",
        "/tiles\\..\\..\\secret.txt",
        "/tiles%5c..%5c..%5csecret.txt",
        "/%c0%ae%c0%ae/secret.txt",
        "/tileset.json%00",
        "../secret.txt",
        &absolute,
        "/.hidden",
        "/tiles",
        "/tiles/",
    ] {
        assert_eq!(view.ask("GET", target).status, 404, "{target}");
    }
}

#[cfg(unix)]
#[test]
fn a_symbolic_link_is_followed_only_within_the_folder() {
    let sandbox = site();
    let links = "cd site; ln -s ../secret.txt out.txt; ln -s .. up; ln -s tileset.json in.json";
    sandbox.shell(&format!("{links}; mkfifo pipe")).succeeds();
    let view = View::start(&sandbox, "site");
    assert_eq!(view.text("/in.json"), TILESET);
    for target in ["/out.txt", "/up/secret.txt", "/pipe"] {
        assert_eq!(view.ask("GET", target).status, 404, "{target}");
    }
}

#[test]
fn a_foreign_host_is_refused() {
    let sandbox = site();
    let view = View::start(&sandbox, "site");
    for (headers, status) in [
        ("Host: localhost:PORT\r\n", 200),
        ("host: LOCALHOST:PORT\r\n", 200),
        ("Host: example.org:PORT\r\n", 403),
        ("Host: localhost.example.org:PORT\r\n", 403),
        ("Host: localhost\r\n", 403),
        ("Host: localhost:PORT\r\nHost: example.org\r\n", 403),
        ("", 403),
    ] {
        let headers = headers.replace("PORT", &view.port.to_string());
        let response = view.send(&format!("GET /tileset.json HTTP/1.1\r\n{headers}\r\n"));
        assert_eq!(response.status, status, "{headers}");
    }
}

#[test]
fn odd_requests_and_silent_clients_hold_up_nobody() {
    let sandbox = site();
    let view = View::start(&sandbox, "site");
    let _silent: Vec<_> = (0..20).map(|_| view.connect()).collect();
    assert_eq!(view.send("hello\r\n\r\n").status, 400);
    assert_eq!(view.ask("GET", &"/a".repeat(150_000)).status, 400);
    assert_eq!(view.ask("DELETE", "/tileset.json").status, 405);
    let response = view.ask("HEAD", "/tileset.json");
    assert!(response.head.contains(&format!("Content-Length: {}\r\n", TILESET.len())));
    assert_eq!(response.body, b"");
}

#[cfg(unix)]
#[test]
fn ctrl_c_removes_the_temporary_folder() {
    let sandbox = Sandbox::with_input(V2.model(&[&house(UTM)]));
    let mut view = View::start(&sandbox, "in.gml");
    assert!(sandbox.files_in("tmp").iter().any(|file| file.ends_with("tileset.json")));
    sandbox.shell(&format!("kill -INT {}", view.process.id())).succeeds();
    assert_eq!(view.process.wait().unwrap().code(), Some(130));
    assert_eq!(sandbox.files_in("tmp"), [""; 0]);
}

#[cfg(unix)]
#[test]
fn the_run_is_reported_as_a_conversion() {
    let sandbox = Sandbox::with_input(V2.model(&[&house(UTM)]));
    let script = "mkfifo url; cityconv view in.gml --no-open >url & read -r <url; kill $!; wait";
    sandbox.shell(script).succeeds().saying("in.gml → ").saying("→ 3D Tiles  1 object");
}

#[test]
fn a_port_that_is_taken_is_named() {
    let taken = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).unwrap();
    let port = taken.local_addr().unwrap().port();
    let run = site().run(&format!("view site --no-open --port {port}"));
    run.fails().saying(&format!("cannot use port {port}"));
}

#[test]
fn what_cannot_be_shown_starts_no_server() {
    let sandbox = site();
    sandbox.write("broken.gml", "<CityModel");
    assert_eq!(sandbox.run("view broken.gml --no-open").fails().saying("broken.gml").stdout, "");
    sandbox.run("view site --no-open --compress").rejects_usage().saying("--compress");
    sandbox.run("view site broken.gml --no-open").rejects_usage().saying("alone");
}

#[cfg(unix)]
#[test]
fn the_viewer_gets_the_cesium_that_is_named_or_lies_beside_the_program() {
    let sandbox = Sandbox::with_input(V2.model(&[&house(UTM)]));
    let convert = "convert in.gml --to 3dtiles --viewer -o";
    sandbox.write("named/Cesium.js", "named");
    sandbox.shell(&format!("CITYCONV_CESIUM=named cityconv {convert} a")).succeeds();
    assert_eq!(sandbox.read("a/Cesium/Cesium.js"), "named");
    let run = sandbox.shell(&format!("CITYCONV_CESIUM=none cityconv {convert} b"));
    run.rejects_usage().saying("has no Cesium.js");

    sandbox.write("bin/Cesium/Cesium.js", "beside");
    let install = r#"unset CITYCONV_CESIUM; cp "$(command -v cityconv)" bin"#;
    sandbox.shell(&format!("{install}; bin/cityconv {convert} c")).succeeds();
    assert_eq!(sandbox.read("c/Cesium/Cesium.js"), "beside");
}
