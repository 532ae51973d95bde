<?xml version="1.0" encoding="UTF-8"?>
<!-- Three faults for docs/troubleshooting.md: a CRS that nobody knows, a texture that is missing,
     and a ring that is not closed. The coordinates are those of EPSG:25832. -->
<CityModel xmlns="http://www.opengis.net/citygml/2.0" xmlns:gml="http://www.opengis.net/gml"
    xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:app="http://www.opengis.net/citygml/appearance/2.0">
  <cityObjectMember>
    <bldg:Building gml:id="carport">
      <app:appearance>
        <app:Appearance>
          <app:theme>photo</app:theme>
          <app:surfaceDataMember>
            <app:ParameterizedTexture>
              <app:imageURI>images/roof.jpg</app:imageURI>
              <app:target uri="#roof">
                <app:TexCoordList>
                  <app:textureCoordinates ring="#ring">0 0 1 0 1 1 0 1</app:textureCoordinates>
                </app:TexCoordList>
              </app:target>
            </app:ParameterizedTexture>
          </app:surfaceDataMember>
        </app:Appearance>
      </app:appearance>
      <bldg:lod2MultiSurface>
        <gml:MultiSurface srsName="Stadtnetz" srsDimension="3">
          <gml:surfaceMember>
            <gml:Polygon gml:id="roof">
              <gml:exterior>
                <gml:LinearRing gml:id="ring">
                  <gml:posList>500000 5540000 107 500006 5540000 107 500006 5540003 107 500000 5540003 107</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </bldg:lod2MultiSurface>
    </bldg:Building>
  </cityObjectMember>
</CityModel>
