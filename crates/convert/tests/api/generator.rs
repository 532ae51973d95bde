//! Makes up valid members from the vocabulary tables. Every value and every polygon is distinct.

use cityconv_model::vocabulary::{Class, Holds, Kind, Slot, core, dem, frn, gml};
use cityconv_model::{
    Feature, Findings, Generic, GenericKind, Header, Literal, Member, Module, NodeId, Property,
    Qualifier, Shape, Value, Version, address,
};
use cityconv_write_citygml::Encoder;
use proptest::prelude::{Rng, RngExt};

/// The id of the member that all links lead to.
const ANCHOR: &str = "anchor";

/// The classes of which a city model can have members.
pub(crate) fn city_objects(version: Version) -> impl Iterator<Item = &'static Class> {
    version.classes().filter(|class| {
        class.is_city_object() && !class.is_abstract() && class.name() != dem::RasterRelief
    })
}

/// A document with one made-up member of the class, and one that it can link.
pub(crate) fn document(version: Version, class: &'static Class, random: &mut impl Rng) -> Vec<u8> {
    let skipped_lod = if version < Version::V3 { random.random_range(3..=4) } else { 4 };
    let mut generator = Generator { member: Member::new(version), random, skipped_lod, serial: 0 };
    let feature = generator.feature(class, 0);
    let mut member = generator.member;
    member.root.push(core::cityObjectMember, feature);
    let anchor = Feature::new(frn::CityFurniture);
    member.root.push(core::cityObjectMember, Feature { id: Some(ANCHOR.into()), ..anchor });
    let header = Header {
        model: Member::new(version),
        srs_name: None,
        namespaces: Vec::new(),
        schemas: Vec::new(),
    };
    let encoder = Encoder::new(header, true);
    let mut text = Vec::new();
    encoder.head(&mut text, &mut Findings::default());
    encoder.member(&member, &mut text, &mut Findings::default());
    encoder.tail(&mut text, &mut Findings::default());
    text
}

struct Generator<'a, R> {
    member: Member,
    random: &'a mut R,
    /// A member with both LoD3 and LoD4 loses one by design.
    skipped_lod: u8,
    serial: u32,
}

impl<R: Rng> Generator<'_, R> {
    fn next(&mut self) -> u32 {
        self.serial += 1;
        self.serial
    }

    fn feature(&mut self, class: &'static Class, depth: u32) -> Feature {
        let mut feature = Feature::new(class.name());
        if class.is_city_object() {
            feature.id = Some(format!("{}_{}", class.name().local(), self.next()).into());
        }
        feature.properties = self.properties(class, depth);
        feature
    }

    fn properties(&mut self, class: &'static Class, depth: u32) -> Vec<Property> {
        let mut properties = Vec::new();
        for slot in class
            .slots()
            .iter()
            .filter(|slot| slot.name.lod() != Some(self.skipped_lod))
            .collect::<Vec<_>>()
        {
            let is_wanted = slot.required || self.random.random_bool(0.5 / f64::from(1 + depth));
            let count = usize::from(is_wanted)
                * if slot.repeats { self.random.random_range(1..=2) } else { 1 };
            for _ in 0..count {
                properties
                    .extend(self.value(slot, depth).map(|value| Property::new(slot.name, value)));
            }
        }
        properties
    }

    fn value(&mut self, slot: &Slot, depth: u32) -> Option<Value> {
        let version = self.member.version;
        let link = Value::Link(format!("#{ANCHOR}").into());
        Some(match slot.kind {
            Kind::Reference | Kind::Object(core::AbstractCityObject) => link,
            Kind::Generic => Value::Generic(Box::new(self.generic(0))),
            // The prototype of a window must be a surface to stay one where it is expanded.
            Kind::Geometry(_)
                if matches!(slot.name, core::relativeGMLGeometry | core::relativeGeometry) =>
            {
                self.geometry(Holds::MultiSurface).into()
            }
            Kind::Geometry(holds) => self.geometry(holds).into(),
            Kind::Group(core::ExternalObjectReference) => {
                Value::Group(vec![Property::new(core::name, self.literal(Kind::Text))])
            }
            Kind::Group(class) => Value::Group(self.properties(version.class(class)?, depth)),
            Kind::Object(wanted) | Kind::Data(wanted) if depth < 3 || slot.required => {
                let is_portable = |module| {
                    !matches!(module, Module::Appearance | Module::Dynamizer | Module::PointCloud)
                };
                let fits = |class: &&Class| {
                    class.is_a(wanted) && !class.is_abstract() && is_portable(class.name().module())
                };
                let classes: Vec<_> = version
                    .classes()
                    .filter(fits)
                    .filter(|class| class.name() != dem::RasterRelief)
                    .collect();
                let class = *classes.get(self.random.random_range(0..classes.len().max(1)))?;
                self.feature(class, depth + 1).into()
            }
            Kind::Any if slot.name == core::xalAddress => {
                let fields =
                    [address::Field::Locality, address::Field::Street, address::Field::Number];
                address::tree(
                    &fields.map(|field| address::Part::new(field, self.literal(Kind::Text).text)),
                    version,
                )
            }
            _ if slot.name == dem::lod => "2".into(),
            _ if slot.name == gml::identifier => Literal {
                qualifier: Qualifier::CodeSpace("urn:ids".into()),
                ..self.literal(Kind::Text)
            }
            .into(),
            _ if slot.name == core::transformationMatrix => {
                "0 -1 0 0 1 0 0 0 0 0 2 0 0 0 0 1".into()
            }
            kind if kind.is_literal() => self.literal(kind).into(),
            _ => return None,
        })
    }

    fn literal(&mut self, kind: Kind) -> Literal {
        let n = self.next();
        let text = match kind {
            Kind::Uri => format!("https://example.org/{n}"),
            Kind::Boolean => (n % 2 == 1).to_string(),
            Kind::Integer | Kind::Count => n.to_string(),
            Kind::Double | Kind::Measure => format!("{n}.25"),
            Kind::Measures | Kind::Numbers(_) => format!("{n}.5 {n}.75"),
            Kind::Date => format!("{}-03-04", 1000 + n),
            Kind::DateTime => format!("{}-03-04T05:06:07", 1000 + n),
            Kind::Year => (1000 + n).to_string(),
            Kind::Choice(words) => words[n as usize % words.len()].into(),
            _ => format!("Wört <{n}> & Co"),
        };
        let qualifier = match kind {
            Kind::Measure | Kind::Measures => Qualifier::Unit("ft".into()),
            Kind::Code if self.random.random_bool(0.5) => {
                Qualifier::CodeSpace(format!("urn:list:{n}").into())
            }
            _ => Qualifier::None,
        };
        Literal { text: text.into(), qualifier }
    }

    fn generic(&mut self, depth: u32) -> Generic {
        use GenericKind::*;
        let known = [5, 7, 8][self.member.version as usize - 1];
        let kind = [String, Int, Double, Date, Uri, Measure, Set, Code]
            [self.random.random_range(0..known)];
        let name = format!("name {}", self.next());
        match kind {
            Set if depth < 2 => {
                Generic::set(name, vec![self.generic(depth + 1), self.generic(depth + 1)])
            }
            Set => Generic::string(name, "deep"),
            _ => Generic::new(name, kind, self.literal(kind.value_kind())),
        }
    }

    fn geometry(&mut self, holds: Holds) -> NodeId {
        let any = [
            Holds::Solid,
            Holds::MultiSurface,
            Holds::Polygon,
            Holds::MultiCurve,
            Holds::Point,
            Holds::MultiPoint,
            Holds::MultiSolid,
        ];
        let (shape, inner) = match holds {
            Holds::Geometry => {
                let holds = any[self.random.random_range(0..any.len())];
                return self.geometry(holds);
            }
            Holds::Point => return self.points(Shape::Point, 1),
            Holds::Polygon | Holds::Surface => (Shape::Polygon, self.points(Shape::LinearRing, 4)),
            Holds::MultiPoint => (Shape::MultiPoint, self.points(Shape::Point, 1)),
            Holds::MultiCurve => (Shape::MultiCurve, self.points(Shape::LineString, 2)),
            Holds::GeometricComplex => (Shape::CompositeCurve, self.points(Shape::LineString, 3)),
            Holds::MultiSurface => (Shape::MultiSurface, self.geometry(Holds::Polygon)),
            Holds::MultiSolid => (Shape::MultiSolid, self.geometry(Holds::Solid)),
            Holds::TriangulatedSurface => {
                (Shape::TriangulatedSurface, self.reshaped(Holds::Polygon, Shape::Triangle))
            }
            Holds::Solid => {
                (Shape::Solid, self.reshaped(Holds::MultiSurface, Shape::CompositeSurface))
            }
        };
        self.member.geometry.add(shape, &[inner])
    }

    fn reshaped(&mut self, holds: Holds, shape: Shape) -> NodeId {
        let node = self.geometry(holds);
        self.member.geometry.set_shape(node, shape);
        node
    }

    fn points(&mut self, shape: Shape, count: usize) -> NodeId {
        let x = f64::from(self.next()) * 10.0;
        let corners = [[x, 0.0, 1.0], [x + 2.5, 0.0, 1.0], [x, 3.125, 2.0], [x, 0.0, 1.0]];
        self.member.geometry.add_points(shape, corners.into_iter().take(count))
    }
}
