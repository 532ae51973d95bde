use cityconv_model::Code;
use cityconv_model::Version::{V2, V3};
use cityconv_model::vocabulary::{app, core, plain};

use crate::sample::{POLYGON, Sample, child, multi_surface};

#[test]
fn a_textured_surface_becomes_an_appearance() {
    let surface = format!(
        "<tex:TexturedSurface><gml:baseSurface>{POLYGON}</gml:baseSurface><tex:appearance>
         <tex:Material><tex:diffuseColor>1 0 0</tex:diffuseColor></tex:Material>
         </tex:appearance></tex:TexturedSurface>"
    );
    let sample =
        Sample::building(V2, &multi_surface("bldg:lod2MultiSurface", &surface)).migrate(V3);
    let material = child(child(sample.feature(), core::appearance), app::surfaceData);
    assert_eq!(material.text(app::diffuseColor), Some("1 0 0"));
    assert_eq!(sample.found(), [(Code::TexturedSurfaceConverted, "")]);
}

#[test]
fn a_texture_target_is_an_association_in_version_3() {
    let appearance = r##"<app:appearance><app:Appearance><app:surfaceDataMember>
        <app:ParameterizedTexture><app:target uri="#polygon"><app:TexCoordList>
        <app:textureCoordinates ring="#ring">0 0 1 0 0 1 0 0</app:textureCoordinates>
        </app:TexCoordList></app:target></app:ParameterizedTexture>
        </app:surfaceDataMember></app:Appearance></app:appearance>"##;
    let up = Sample::building(V2, appearance).migrate(V3);
    let texture = child(child(up.feature(), core::appearance), app::surfaceData);
    let association = child(texture, app::textureParameterization);
    assert_eq!(association.text(app::target), Some("#polygon"));
    assert_eq!(child(association, app::textureParameterization).text(app::ring), Some("#ring"));

    let back = up.migrate(V2);
    let texture = child(child(back.feature(), app::appearance), app::surfaceDataMember);
    let target = texture.get(app::target).unwrap();
    assert_eq!(target.attribute(plain::uri), Some("#polygon"));
    assert_eq!(target.children()[0].attribute(plain::ring), Some("#ring"));
}
