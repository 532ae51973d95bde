//! Small CityGML documents and their parts, as text.

/// The positions of a closed ring.
pub(crate) const TRIANGLE: &str = "0 0 1 4 0 1 0 3 1 0 0 1";
/// The same without its last position.
pub(crate) const OPEN_TRIANGLE: &str = "0 0 1 4 0 1 0 3 1";

/// The customary prefix of each module, and its part of the namespace.
const MODULES: [(&str, &str); 18] = [
    ("core", ""),
    ("app", "appearance/"),
    ("bldg", "building/"),
    ("brid", "bridge/"),
    ("con", "construction/"),
    ("dem", "relief/"),
    ("dyn", "dynamizer/"),
    ("frn", "cityfurniture/"),
    ("gen", "generics/"),
    ("grp", "cityobjectgroup/"),
    ("luse", "landuse/"),
    ("pcl", "pointcloud/"),
    ("tex", "texturedsurface/"),
    ("tran", "transportation/"),
    ("tun", "tunnel/"),
    ("veg", "vegetation/"),
    ("vers", "versioning/"),
    ("wtr", "waterbody/"),
];

#[derive(Clone, Copy, PartialEq, Debug)]
pub(crate) enum Version {
    V1 = 1,
    V2,
    V3,
}

impl Version {
    pub(crate) const ALL: [Self; 3] = [Self::V1, Self::V2, Self::V3];

    /// Its name after `--to`.
    pub(crate) fn format(self) -> String {
        format!("citygml{}", self as u8)
    }

    /// A city model of top-level features. The first is on line 2, and each has its own line.
    pub(crate) fn model(self, features: &[&str]) -> String {
        let member = |feature| format!("<core:cityObjectMember>{feature}</core:cityObjectMember>");
        self.document(&features.iter().map(member).collect::<Vec<_>>().join("\n"))
    }

    /// A city model with this content from line 2 on, and the customary prefixes declared.
    pub(crate) fn document(self, content: &str) -> String {
        let declare = |(prefix, uri)| format!(r#" xmlns:{prefix}="{uri}""#);
        // An extension's declaration is carried, so it stands only where it is used.
        let is_needed = |(prefix, _): &(&str, String)| *prefix != "ade" || content.contains("ade:");
        let needed = self.namespaces().into_iter().filter(is_needed);
        let namespaces: String = needed.map(declare).collect();
        format!("<core:CityModel{namespaces}>\n{content}\n</core:CityModel>\n")
    }

    /// Each prefix that tests may use, with its namespace. `ade` is an extension.
    pub(super) fn namespaces(self) -> Vec<(&'static str, String)> {
        let [gml, xal] = match self {
            Self::V3 => ["http://www.opengis.net/gml/3.2", "urn:oasis:names:tc:ciq:xal:3"],
            _ => ["http://www.opengis.net/gml", "urn:oasis:names:tc:ciq:xsdschema:xAL:2.0"],
        };
        let others = [
            ("gml", gml),
            ("xal", xal),
            ("xlink", "http://www.w3.org/1999/xlink"),
            ("xsi", "http://www.w3.org/2001/XMLSchema-instance"),
            ("ade", "urn:example:ade"),
        ];
        let has = |(prefix, _): &(&str, &str)| match *prefix {
            "brid" | "tun" => self != Self::V1,
            "con" | "dyn" | "pcl" | "vers" => self == Self::V3,
            "tex" => self != Self::V3,
            _ => true,
        };
        let uri = |path| format!("http://www.opengis.net/citygml/{path}{}.0", self as u8);
        let modules = MODULES.into_iter().filter(has).map(|(prefix, path)| (prefix, uri(path)));
        modules.chain(others.map(|(prefix, uri)| (prefix, uri.into()))).collect()
    }
}

pub(crate) fn building(id: &str, content: &str) -> String {
    format!(r#"<bldg:Building gml:id="{id}">{content}</bldg:Building>"#)
}

/// A feature of 1.0 and 2.0 that may hold any geometry.
pub(crate) fn generic_object(id: &str, geometry: &str) -> String {
    format!(
        r#"<gen:GenericCityObject gml:id="{id}"><gen:lod1Geometry>{geometry}</gen:lod1Geometry></gen:GenericCityObject>"#
    )
}

/// A building that puts the features before and after it into different pieces of parallel work.
pub(crate) fn filler() -> String {
    building("filler", &format!("<gml:description>{}</gml:description>", "x".repeat(600_000)))
}

/// A polygon whose ring has the id `ID-ring`.
pub(crate) fn polygon(id: &str, positions: &str) -> String {
    format!(
        r#"<gml:Polygon gml:id="{id}"><gml:exterior><gml:LinearRing gml:id="{id}-ring"><gml:posList srsDimension="3">{positions}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon>"#
    )
}

/// A member of a [`multi_surface`] that links to a surface.
pub(crate) fn surface_link(href: &str) -> String {
    format!(r#"<gml:surfaceMember xlink:href="{href}"/>"#)
}

/// A property that holds a multi-surface of surfaces and [`surface_link`]s.
pub(crate) fn multi_surface(property: &str, surfaces: &[&str]) -> String {
    let member = |surface: &&str| {
        if surface.starts_with("<gml:surfaceMember") {
            surface.to_string()
        } else {
            format!("<gml:surfaceMember>{surface}</gml:surfaceMember>")
        }
    };
    let members: String = surfaces.iter().map(member).collect();
    format!("<{property}><gml:MultiSurface>{members}</gml:MultiSurface></{property}>")
}

/// An appearance of 1.0 and 2.0 that lays an image on a triangular [`polygon`].
pub(crate) fn texture(theme: &str, image: &str, polygon: &str) -> String {
    let list = format!(
        r##"<app:TexCoordList><app:textureCoordinates ring="#{polygon}-ring">0 0 1 0 0 1 0 0</app:textureCoordinates></app:TexCoordList>"##
    );
    let data = format!(
        r##"<app:ParameterizedTexture><app:imageURI>{image}</app:imageURI><app:target uri="#{polygon}">{list}</app:target></app:ParameterizedTexture>"##
    );
    format!(
        "<app:appearance><app:Appearance><app:theme>{theme}</app:theme><app:surfaceDataMember>{data}</app:surfaceDataMember></app:Appearance></app:appearance>"
    )
}
