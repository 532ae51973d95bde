use cityconv_model::Version::{V2, V3};
use cityconv_model::address::{self, Field, Part};
use cityconv_model::vocabulary::{bldg, core};
use cityconv_model::{Code, Module};

use crate::sample::{Sample, child};

fn building_at(details: &str) -> Sample {
    let address = format!(
        "<bldg:address><Address><xalAddress><xal:AddressDetails>{details}</xal:AddressDetails>
         </xalAddress></Address></bldg:address>"
    );
    Sample::building(V2, &address)
}

#[test]
fn an_address_is_rebuilt_in_xal_3() {
    let country = "<xal:Country><xal:CountryName>Chile</xal:CountryName></xal:Country>";
    let sample = building_at(country).migrate(V3);
    let address = child(sample.feature(), bldg::address);
    assert_eq!(child(address, core::xalAddress).class.module(), Some(Module::Xal3));
    assert_eq!(address::parts(address), [Part::new(Field::Country, "Chile")]);
    assert_eq!(sample.found(), []);
}

#[test]
fn a_part_without_a_counterpart_is_kept_and_reported() {
    let country = "<xal:Country><xal:CountryNameCode>CL</xal:CountryNameCode></xal:Country>";
    let sample = building_at(country).migrate(V3);
    let parts = address::parts(child(sample.feature(), bldg::address));
    assert_eq!(parts, [Part::new(Field::Other("CountryNameCode".into()), "CL")]);
    assert_eq!(sample.found(), [(Code::AddressChanged, "CountryNameCode")]);
}
