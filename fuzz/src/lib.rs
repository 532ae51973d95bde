//! Takes whatever a reader accepts through repair, migration and the CityGML writer.

use cityconv_driver::{Fault, Source};
use cityconv_io::Seekable;
use cityconv_migrate::{Lod4, migrate};
use cityconv_model::{Findings, Version};
use cityconv_repair::{IdRules, repair_geometry, repair_ids};
use cityconv_write_citygml::Encoder;

/// Any result is fine: the fuzzer looks for panics. The input's length picks the target version.
pub fn exercise<S: Source>(
    bytes: &[u8],
    open: fn(Seekable) -> Result<S, Fault>,
) -> Result<(), Fault> {
    let source = open(cityconv_io::to_utf8(Seekable::from(bytes.to_vec()))?)?;
    let mut header = source.header().clone();
    let findings = &mut Findings::keeping(1);
    let version = Version::ALL[bytes.len() % Version::ALL.len()];
    migrate(&mut header.model, version, Lod4::Replace, findings);
    let encoder = Encoder::new(header, false);
    for chunk in source.chunks() {
        let mut cursor = source.read(chunk.extent)?;
        while let Some((mut member, _)) = cursor.next(findings)? {
            repair_geometry(&mut member, &|_| true, findings);
            member.rehome_geometry();
            repair_ids(&mut member, IdRules::XML, findings);
            migrate(&mut member, version, Lod4::Replace, findings);
            encoder.member(&member, &mut Vec::new(), findings);
        }
    }
    Ok(())
}
