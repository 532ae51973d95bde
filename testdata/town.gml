<?xml version="1.0" encoding="UTF-8"?>
<core:CityModel
    xmlns:core="http://www.opengis.net/citygml/1.0"
    xmlns:bldg="http://www.opengis.net/citygml/building/1.0"
    xmlns:gen="http://www.opengis.net/citygml/generics/1.0"
    xmlns:luse="http://www.opengis.net/citygml/landuse/1.0"
    xmlns:tran="http://www.opengis.net/citygml/transportation/1.0"
    xmlns:veg="http://www.opengis.net/citygml/vegetation/1.0"
    xmlns:wtr="http://www.opengis.net/citygml/waterbody/1.0"
    xmlns:gml="http://www.opengis.net/gml"
    xmlns:xAL="urn:oasis:names:tc:ciq:xsdschema:xAL:2.0"
    xmlns:xlink="http://www.w3.org/1999/xlink">
  <gml:description>An invented town</gml:description>
  <gml:name>Grünwörth</gml:name>
  <gml:boundedBy>
    <gml:Envelope srsName="urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH">
      <gml:lowerCorner srsDimension="3">530868.571 5623879.609 283.700</gml:lowerCorner>
      <gml:upperCorner srsDimension="3">531141.021 5624118.146 336.000</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000001">
      <gml:name>Stadtkirche</gml:name>
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000001</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_3041</bldg:function>
      <bldg:consistsOfBuildingPart>
        <bldg:BuildingPart gml:id="DEHE000000000001_part1">
          <core:creationDate>2024-03-18</core:creationDate>
          <gen:stringAttribute name="DatenquelleDachhoehe">
            <gen:value>1000</gen:value>
          </gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleLage">
            <gen:value>1000</gen:value>
          </gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleBodenhoehe">
            <gen:value>1100</gen:value>
          </gen:stringAttribute>
          <bldg:roofType>3100</bldg:roofType>
          <bldg:measuredHeight uom="urn:adv:uom:m">23.300</bldg:measuredHeight>
          <bldg:storeysAboveGround>4</bldg:storeysAboveGround>
          <bldg:lod2Solid>
            <gml:Solid>
              <gml:exterior>
                <gml:CompositeSurface>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part1_p1"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part1_p2"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part1_p3"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part1_p4"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part1_p5"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part1_p6"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part1_p7"/>
                </gml:CompositeSurface>
              </gml:exterior>
            </gml:Solid>
          </bldg:lod2Solid>
          <bldg:lod2TerrainIntersection>
            <gml:MultiCurve>
              <gml:curveMember>
                <gml:LineString>
                  <gml:posList srsDimension="3">530987.000 5624032.500 284.000 531013.000 5624032.500 284.000 531013.000 5624047.500 284.000 530987.000 5624047.500 284.000 530987.000 5624032.500 284.000</gml:posList>
                </gml:LineString>
              </gml:curveMember>
            </gml:MultiCurve>
          </bldg:lod2TerrainIntersection>
          <bldg:boundedBy>
            <bldg:GroundSurface gml:id="DEHE000000000001_part1_s1">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part1_p1">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530987.000 5624047.500 283.700 531013.000 5624047.500 283.700 531013.000 5624032.500 283.700 530987.000 5624032.500 283.700 530987.000 5624047.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:GroundSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000001_part1_s2">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part1_p2">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530987.000 5624032.500 283.700 531013.000 5624032.500 283.700 531013.000 5624032.500 297.000 530987.000 5624032.500 297.000 530987.000 5624032.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000001_part1_s3">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part1_p3">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531013.000 5624032.500 283.700 531013.000 5624047.500 283.700 531013.000 5624047.500 297.000 531013.000 5624040.000 307.000 531013.000 5624032.500 297.000 531013.000 5624032.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000001_part1_s4">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part1_p4">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531013.000 5624047.500 283.700 530987.000 5624047.500 283.700 530987.000 5624047.500 297.000 531013.000 5624047.500 297.000 531013.000 5624047.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000001_part1_s5">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part1_p5">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530987.000 5624047.500 283.700 530987.000 5624032.500 283.700 530987.000 5624032.500 297.000 530987.000 5624040.000 307.000 530987.000 5624047.500 297.000 530987.000 5624047.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000001_part1_s6">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part1_p6">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530987.000 5624032.500 297.000 531013.000 5624032.500 297.000 531013.000 5624040.000 307.000 530987.000 5624040.000 307.000 530987.000 5624032.500 297.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000001_part1_s7">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part1_p7">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531013.000 5624047.500 297.000 530987.000 5624047.500 297.000 530987.000 5624040.000 307.000 531013.000 5624040.000 307.000 531013.000 5624047.500 297.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
        </bldg:BuildingPart>
      </bldg:consistsOfBuildingPart>
      <bldg:consistsOfBuildingPart>
        <bldg:BuildingPart gml:id="DEHE000000000001_part2">
          <core:creationDate>2024-03-18</core:creationDate>
          <gen:stringAttribute name="DatenquelleDachhoehe">
            <gen:value>1000</gen:value>
          </gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleLage">
            <gen:value>1000</gen:value>
          </gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleBodenhoehe">
            <gen:value>1100</gen:value>
          </gen:stringAttribute>
          <bldg:roofType>3100</bldg:roofType>
          <bldg:measuredHeight uom="urn:adv:uom:m">17.300</bldg:measuredHeight>
          <bldg:storeysAboveGround>3</bldg:storeysAboveGround>
          <bldg:lod2Solid>
            <gml:Solid>
              <gml:exterior>
                <gml:CompositeSurface>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part2_p1"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part2_p2"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part2_p3"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part2_p4"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part2_p5"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part2_p6"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part2_p7"/>
                </gml:CompositeSurface>
              </gml:exterior>
            </gml:Solid>
          </bldg:lod2Solid>
          <bldg:lod2TerrainIntersection>
            <gml:MultiCurve>
              <gml:curveMember>
                <gml:LineString>
                  <gml:posList srsDimension="3">531013.000 5624035.500 284.000 531021.000 5624035.500 284.000 531021.000 5624044.500 284.000 531013.000 5624044.500 284.000 531013.000 5624035.500 284.000</gml:posList>
                </gml:LineString>
              </gml:curveMember>
            </gml:MultiCurve>
          </bldg:lod2TerrainIntersection>
          <bldg:boundedBy>
            <bldg:GroundSurface gml:id="DEHE000000000001_part2_s1">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part2_p1">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531013.000 5624044.500 283.700 531021.000 5624044.500 283.700 531021.000 5624035.500 283.700 531013.000 5624035.500 283.700 531013.000 5624044.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:GroundSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000001_part2_s2">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part2_p2">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531013.000 5624035.500 283.700 531021.000 5624035.500 283.700 531021.000 5624035.500 295.000 531013.000 5624035.500 295.000 531013.000 5624035.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000001_part2_s3">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part2_p3">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531021.000 5624035.500 283.700 531021.000 5624044.500 283.700 531021.000 5624044.500 295.000 531021.000 5624040.000 301.000 531021.000 5624035.500 295.000 531021.000 5624035.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000001_part2_s4">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part2_p4">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531021.000 5624044.500 283.700 531013.000 5624044.500 283.700 531013.000 5624044.500 295.000 531021.000 5624044.500 295.000 531021.000 5624044.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000001_part2_s5">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part2_p5">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531013.000 5624044.500 283.700 531013.000 5624035.500 283.700 531013.000 5624035.500 295.000 531013.000 5624040.000 301.000 531013.000 5624044.500 295.000 531013.000 5624044.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000001_part2_s6">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part2_p6">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531013.000 5624035.500 295.000 531021.000 5624035.500 295.000 531021.000 5624040.000 301.000 531013.000 5624040.000 301.000 531013.000 5624035.500 295.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000001_part2_s7">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part2_p7">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531021.000 5624044.500 295.000 531013.000 5624044.500 295.000 531013.000 5624040.000 301.000 531021.000 5624040.000 301.000 531021.000 5624044.500 295.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
        </bldg:BuildingPart>
      </bldg:consistsOfBuildingPart>
      <bldg:consistsOfBuildingPart>
        <bldg:BuildingPart gml:id="DEHE000000000001_part3">
          <core:creationDate>2024-03-18</core:creationDate>
          <gen:stringAttribute name="DatenquelleDachhoehe">
            <gen:value>1000</gen:value>
          </gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleLage">
            <gen:value>1000</gen:value>
          </gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleBodenhoehe">
            <gen:value>1100</gen:value>
          </gen:stringAttribute>
          <bldg:roofType>1000</bldg:roofType>
          <bldg:measuredHeight uom="urn:adv:uom:m">30.300</bldg:measuredHeight>
          <bldg:storeysAboveGround>10</bldg:storeysAboveGround>
          <bldg:lod2Solid>
            <gml:Solid>
              <gml:exterior>
                <gml:CompositeSurface>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part3_p1"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part3_p2"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part3_p3"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part3_p4"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part3_p5"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part3_p6"/>
                </gml:CompositeSurface>
              </gml:exterior>
            </gml:Solid>
          </bldg:lod2Solid>
          <bldg:lod2TerrainIntersection>
            <gml:MultiCurve>
              <gml:curveMember>
                <gml:LineString>
                  <gml:posList srsDimension="3">530979.000 5624036.000 284.000 530987.000 5624036.000 284.000 530987.000 5624044.000 284.000 530979.000 5624044.000 284.000 530979.000 5624036.000 284.000</gml:posList>
                </gml:LineString>
              </gml:curveMember>
            </gml:MultiCurve>
          </bldg:lod2TerrainIntersection>
          <bldg:boundedBy>
            <bldg:GroundSurface gml:id="DEHE000000000001_part3_s1">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part3_p1">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530979.000 5624044.000 283.700 530987.000 5624044.000 283.700 530987.000 5624036.000 283.700 530979.000 5624036.000 283.700 530979.000 5624044.000 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:GroundSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000001_part3_s2">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part3_p2">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530979.000 5624036.000 283.700 530987.000 5624036.000 283.700 530987.000 5624036.000 314.000 530979.000 5624036.000 314.000 530979.000 5624036.000 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000001_part3_s3">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part3_p3">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530987.000 5624036.000 283.700 530987.000 5624044.000 283.700 530987.000 5624044.000 314.000 530987.000 5624036.000 314.000 530987.000 5624036.000 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000001_part3_s4">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part3_p4">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530987.000 5624044.000 283.700 530979.000 5624044.000 283.700 530979.000 5624044.000 314.000 530987.000 5624044.000 314.000 530987.000 5624044.000 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000001_part3_s5">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part3_p5">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530979.000 5624044.000 283.700 530979.000 5624036.000 283.700 530979.000 5624036.000 314.000 530979.000 5624044.000 314.000 530979.000 5624044.000 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000001_part3_s6">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part3_p6">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530979.000 5624036.000 314.000 530987.000 5624036.000 314.000 530987.000 5624044.000 314.000 530979.000 5624044.000 314.000 530979.000 5624036.000 314.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
        </bldg:BuildingPart>
      </bldg:consistsOfBuildingPart>
      <bldg:consistsOfBuildingPart>
        <bldg:BuildingPart gml:id="DEHE000000000001_part4">
          <core:creationDate>2024-03-18</core:creationDate>
          <gen:stringAttribute name="DatenquelleDachhoehe">
            <gen:value>1000</gen:value>
          </gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleLage">
            <gen:value>1000</gen:value>
          </gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleBodenhoehe">
            <gen:value>1100</gen:value>
          </gen:stringAttribute>
          <bldg:roofType>3500</bldg:roofType>
          <bldg:measuredHeight uom="urn:adv:uom:m">22.000</bldg:measuredHeight>
          <bldg:lod2Solid>
            <gml:Solid>
              <gml:exterior>
                <gml:CompositeSurface>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part4_p1"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part4_p2"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part4_p3"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part4_p4"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part4_p5"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part4_p6"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part4_p7"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part4_p8"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000001_part4_p9"/>
                </gml:CompositeSurface>
              </gml:exterior>
            </gml:Solid>
          </bldg:lod2Solid>
          <bldg:boundedBy>
            <bldg:ClosureSurface gml:id="DEHE000000000001_part4_s1">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part4_p1">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530986.880 5624038.393 314.000 530984.607 5624036.120 314.000 530981.393 5624036.120 314.000 530979.120 5624038.393 314.000 530979.120 5624041.607 314.000 530981.393 5624043.880 314.000 530984.607 5624043.880 314.000 530986.880 5624041.607 314.000 530986.880 5624038.393 314.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:ClosureSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000001_part4_s2">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part4_p2">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530986.880 5624041.607 314.000 530984.607 5624043.880 314.000 530983.000 5624040.000 336.000 530986.880 5624041.607 314.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000001_part4_s3">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part4_p3">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530984.607 5624043.880 314.000 530981.393 5624043.880 314.000 530983.000 5624040.000 336.000 530984.607 5624043.880 314.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000001_part4_s4">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part4_p4">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530981.393 5624043.880 314.000 530979.120 5624041.607 314.000 530983.000 5624040.000 336.000 530981.393 5624043.880 314.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000001_part4_s5">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part4_p5">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530979.120 5624041.607 314.000 530979.120 5624038.393 314.000 530983.000 5624040.000 336.000 530979.120 5624041.607 314.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000001_part4_s6">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part4_p6">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530979.120 5624038.393 314.000 530981.393 5624036.120 314.000 530983.000 5624040.000 336.000 530979.120 5624038.393 314.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000001_part4_s7">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part4_p7">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530981.393 5624036.120 314.000 530984.607 5624036.120 314.000 530983.000 5624040.000 336.000 530981.393 5624036.120 314.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000001_part4_s8">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part4_p8">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530984.607 5624036.120 314.000 530986.880 5624038.393 314.000 530983.000 5624040.000 336.000 530984.607 5624036.120 314.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000001_part4_s9">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000001_part4_p9">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">530986.880 5624038.393 314.000 530986.880 5624041.607 314.000 530983.000 5624040.000 336.000 530986.880 5624038.393 314.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
        </bldg:BuildingPart>
      </bldg:consistsOfBuildingPart>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>1</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Marktplatz</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000002">
      <gml:name>Rathaus</gml:name>
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000002</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_3012</bldg:function>
      <bldg:consistsOfBuildingPart>
        <bldg:BuildingPart gml:id="DEHE000000000002_part1">
          <core:creationDate>2024-03-18</core:creationDate>
          <gen:stringAttribute name="DatenquelleDachhoehe">
            <gen:value>1000</gen:value>
          </gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleLage">
            <gen:value>1000</gen:value>
          </gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleBodenhoehe">
            <gen:value>1100</gen:value>
          </gen:stringAttribute>
          <bldg:roofType>5000</bldg:roofType>
          <bldg:measuredHeight uom="urn:adv:uom:m">15.800</bldg:measuredHeight>
          <bldg:storeysAboveGround>3</bldg:storeysAboveGround>
          <bldg:lod2Solid>
            <gml:Solid>
              <gml:exterior>
                <gml:CompositeSurface>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part1_p1"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part1_p2"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part1_p3"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part1_p4"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part1_p5"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part1_p6"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part1_p7"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part1_p8"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part1_p9"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part1_p10"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part1_p11"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part1_p12"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part1_p13"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part1_p14"/>
                </gml:CompositeSurface>
              </gml:exterior>
            </gml:Solid>
          </bldg:lod2Solid>
          <bldg:lod2TerrainIntersection>
            <gml:MultiCurve>
              <gml:curveMember>
                <gml:LineString>
                  <gml:posList srsDimension="3">531061.000 5623987.000 284.000 531061.000 5624017.000 284.000 531035.000 5624017.000 284.000 531035.000 5623987.000 284.000 531061.000 5623987.000 284.000</gml:posList>
                </gml:LineString>
              </gml:curveMember>
              <gml:curveMember>
                <gml:LineString>
                  <gml:posList srsDimension="3">531042.500 5623994.500 284.000 531042.500 5624009.500 284.000 531053.500 5624009.500 284.000 531053.500 5623994.500 284.000 531042.500 5623994.500 284.000</gml:posList>
                </gml:LineString>
              </gml:curveMember>
            </gml:MultiCurve>
          </bldg:lod2TerrainIntersection>
          <bldg:boundedBy>
            <bldg:GroundSurface gml:id="DEHE000000000002_part1_s1">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part1_p1">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531035.000 5623987.000 283.700 531035.000 5624017.000 283.700 531061.000 5624017.000 283.700 531061.000 5623987.000 283.700 531035.000 5623987.000 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                      <gml:interior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531053.500 5623994.500 283.700 531053.500 5624009.500 283.700 531042.500 5624009.500 283.700 531042.500 5623994.500 283.700 531053.500 5623994.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:interior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:GroundSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000002_part1_s2">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part1_p2">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531061.000 5623987.000 283.700 531061.000 5624017.000 283.700 531061.000 5624017.000 295.000 531061.000 5623987.000 295.000 531061.000 5623987.000 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000002_part1_s3">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part1_p3">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531061.000 5624017.000 283.700 531035.000 5624017.000 283.700 531035.000 5624017.000 295.000 531061.000 5624017.000 295.000 531061.000 5624017.000 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000002_part1_s4">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part1_p4">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531035.000 5624017.000 283.700 531035.000 5623987.000 283.700 531035.000 5623987.000 295.000 531035.000 5624017.000 295.000 531035.000 5624017.000 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000002_part1_s5">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part1_p5">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531035.000 5623987.000 283.700 531061.000 5623987.000 283.700 531061.000 5623987.000 295.000 531035.000 5623987.000 295.000 531035.000 5623987.000 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000002_part1_s6">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part1_p6">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531042.500 5623994.500 283.700 531042.500 5624009.500 283.700 531042.500 5624009.500 299.500 531042.500 5623994.500 299.500 531042.500 5623994.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000002_part1_s7">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part1_p7">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531042.500 5624009.500 283.700 531053.500 5624009.500 283.700 531053.500 5624009.500 299.500 531042.500 5624009.500 299.500 531042.500 5624009.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000002_part1_s8">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part1_p8">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531053.500 5624009.500 283.700 531053.500 5623994.500 283.700 531053.500 5623994.500 299.500 531053.500 5624009.500 299.500 531053.500 5624009.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000002_part1_s9">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part1_p9">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531053.500 5623994.500 283.700 531042.500 5623994.500 283.700 531042.500 5623994.500 299.500 531053.500 5623994.500 299.500 531053.500 5623994.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000002_part1_s10">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part1_p10">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531061.000 5623987.000 295.000 531061.000 5624017.000 295.000 531057.250 5624013.250 299.500 531057.250 5623990.750 299.500 531061.000 5623987.000 295.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000002_part1_s11">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part1_p11">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531061.000 5624017.000 295.000 531035.000 5624017.000 295.000 531038.750 5624013.250 299.500 531057.250 5624013.250 299.500 531061.000 5624017.000 295.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000002_part1_s12">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part1_p12">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531035.000 5624017.000 295.000 531035.000 5623987.000 295.000 531038.750 5623990.750 299.500 531038.750 5624013.250 299.500 531035.000 5624017.000 295.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000002_part1_s13">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part1_p13">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531035.000 5623987.000 295.000 531061.000 5623987.000 295.000 531057.250 5623990.750 299.500 531038.750 5623990.750 299.500 531035.000 5623987.000 295.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000002_part1_s14">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part1_p14">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531057.250 5623990.750 299.500 531057.250 5624013.250 299.500 531038.750 5624013.250 299.500 531038.750 5623990.750 299.500 531057.250 5623990.750 299.500</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                      <gml:interior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531042.500 5623994.500 299.500 531042.500 5624009.500 299.500 531053.500 5624009.500 299.500 531053.500 5623994.500 299.500 531042.500 5623994.500 299.500</gml:posList>
                        </gml:LinearRing>
                      </gml:interior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
        </bldg:BuildingPart>
      </bldg:consistsOfBuildingPart>
      <bldg:consistsOfBuildingPart>
        <bldg:BuildingPart gml:id="DEHE000000000002_part2">
          <core:creationDate>2024-03-18</core:creationDate>
          <gen:stringAttribute name="DatenquelleDachhoehe">
            <gen:value>1000</gen:value>
          </gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleLage">
            <gen:value>1000</gen:value>
          </gen:stringAttribute>
          <gen:stringAttribute name="DatenquelleBodenhoehe">
            <gen:value>1100</gen:value>
          </gen:stringAttribute>
          <bldg:roofType>3500</bldg:roofType>
          <bldg:measuredHeight uom="urn:adv:uom:m">28.300</bldg:measuredHeight>
          <bldg:storeysAboveGround>7</bldg:storeysAboveGround>
          <bldg:lod2Solid>
            <gml:Solid>
              <gml:exterior>
                <gml:CompositeSurface>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part2_p1"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part2_p2"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part2_p3"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part2_p4"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part2_p5"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part2_p6"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part2_p7"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part2_p8"/>
                  <gml:surfaceMember xlink:href="#DEHE000000000002_part2_p9"/>
                </gml:CompositeSurface>
              </gml:exterior>
            </gml:Solid>
          </bldg:lod2Solid>
          <bldg:lod2TerrainIntersection>
            <gml:MultiCurve>
              <gml:curveMember>
                <gml:LineString>
                  <gml:posList srsDimension="3">531035.000 5623999.500 284.000 531035.000 5624004.500 284.000 531030.000 5624004.500 284.000 531030.000 5623999.500 284.000 531035.000 5623999.500 284.000</gml:posList>
                </gml:LineString>
              </gml:curveMember>
            </gml:MultiCurve>
          </bldg:lod2TerrainIntersection>
          <bldg:boundedBy>
            <bldg:GroundSurface gml:id="DEHE000000000002_part2_s1">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part2_p1">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531030.000 5623999.500 283.700 531030.000 5624004.500 283.700 531035.000 5624004.500 283.700 531035.000 5623999.500 283.700 531030.000 5623999.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:GroundSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000002_part2_s2">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part2_p2">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531035.000 5623999.500 283.700 531035.000 5624004.500 283.700 531035.000 5624004.500 305.000 531035.000 5623999.500 305.000 531035.000 5623999.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000002_part2_s3">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part2_p3">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531035.000 5624004.500 283.700 531030.000 5624004.500 283.700 531030.000 5624004.500 305.000 531035.000 5624004.500 305.000 531035.000 5624004.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000002_part2_s4">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part2_p4">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531030.000 5624004.500 283.700 531030.000 5623999.500 283.700 531030.000 5623999.500 305.000 531030.000 5624004.500 305.000 531030.000 5624004.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:WallSurface gml:id="DEHE000000000002_part2_s5">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part2_p5">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531030.000 5623999.500 283.700 531035.000 5623999.500 283.700 531035.000 5623999.500 305.000 531030.000 5623999.500 305.000 531030.000 5623999.500 283.700</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:WallSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000002_part2_s6">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part2_p6">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531035.000 5623999.500 305.000 531035.000 5624004.500 305.000 531032.500 5624002.000 312.000 531035.000 5623999.500 305.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000002_part2_s7">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part2_p7">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531035.000 5624004.500 305.000 531030.000 5624004.500 305.000 531032.500 5624002.000 312.000 531035.000 5624004.500 305.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000002_part2_s8">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part2_p8">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531030.000 5624004.500 305.000 531030.000 5623999.500 305.000 531032.500 5624002.000 312.000 531030.000 5624004.500 305.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
          <bldg:boundedBy>
            <bldg:RoofSurface gml:id="DEHE000000000002_part2_s9">
              <core:creationDate>2024-03-18</core:creationDate>
              <bldg:lod2MultiSurface>
                <gml:MultiSurface>
                  <gml:surfaceMember>
                    <gml:Polygon gml:id="DEHE000000000002_part2_p9">
                      <gml:exterior>
                        <gml:LinearRing>
                          <gml:posList srsDimension="3">531030.000 5623999.500 305.000 531035.000 5623999.500 305.000 531032.500 5624002.000 312.000 531030.000 5623999.500 305.000</gml:posList>
                        </gml:LinearRing>
                      </gml:exterior>
                    </gml:Polygon>
                  </gml:surfaceMember>
                </gml:MultiSurface>
              </bldg:lod2MultiSurface>
            </bldg:RoofSurface>
          </bldg:boundedBy>
        </bldg:BuildingPart>
      </bldg:consistsOfBuildingPart>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>2</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Marktplatz</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000003">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000003</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">13.683</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000003_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000003_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000003_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000003_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000003_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000003_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000003_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531042.153 5624044.507 284.000 531032.943 5624049.239 284.000 531029.107 5624041.772 284.000 531038.316 5624037.040 284.000 531042.153 5624044.507 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000003_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000003_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531038.316 5624037.040 283.700 531029.107 5624041.772 283.700 531032.943 5624049.239 283.700 531042.153 5624044.507 283.700 531038.316 5624037.040 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000003_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000003_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531042.153 5624044.507 283.700 531032.943 5624049.239 283.700 531032.943 5624049.239 291.781 531042.153 5624044.507 291.781 531042.153 5624044.507 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000003_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000003_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531032.943 5624049.239 283.700 531029.107 5624041.772 283.700 531029.107 5624041.772 291.781 531031.025 5624045.506 297.383 531032.943 5624049.239 291.781 531032.943 5624049.239 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000003_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000003_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531029.107 5624041.772 283.700 531038.316 5624037.040 283.700 531038.316 5624037.040 291.781 531029.107 5624041.772 291.781 531029.107 5624041.772 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000003_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000003_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531038.316 5624037.040 283.700 531042.153 5624044.507 283.700 531042.153 5624044.507 291.781 531040.234 5624040.774 297.383 531038.316 5624037.040 291.781 531038.316 5624037.040 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000003_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000003_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531042.153 5624044.507 291.781 531032.943 5624049.239 291.781 531031.025 5624045.506 297.383 531040.234 5624040.774 297.383 531042.153 5624044.507 291.781</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000003_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000003_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531029.107 5624041.772 291.781 531038.316 5624037.040 291.781 531040.234 5624040.774 297.383 531031.025 5624045.506 297.383 531029.107 5624041.772 291.781</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>1</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000004">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000004</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">14.267</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000004_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000004_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000004_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000004_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000004_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000004_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000004_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531005.051 5624056.772 284.000 530994.484 5624057.390 284.000 530994.003 5624049.165 284.000 531004.570 5624048.547 284.000 531005.051 5624056.772 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000004_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000004_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531004.570 5624048.547 283.700 530994.003 5624049.165 283.700 530994.484 5624057.390 283.700 531005.051 5624056.772 283.700 531004.570 5624048.547 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000004_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000004_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531005.051 5624056.772 283.700 530994.484 5624057.390 283.700 530994.484 5624057.390 292.396 531005.051 5624056.772 292.396 531005.051 5624056.772 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000004_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000004_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530994.484 5624057.390 283.700 530994.003 5624049.165 283.700 530994.003 5624049.165 292.396 530994.243 5624053.278 297.967 530994.484 5624057.390 292.396 530994.484 5624057.390 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000004_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000004_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530994.003 5624049.165 283.700 531004.570 5624048.547 283.700 531004.570 5624048.547 292.396 530994.003 5624049.165 292.396 530994.003 5624049.165 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000004_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000004_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531004.570 5624048.547 283.700 531005.051 5624056.772 283.700 531005.051 5624056.772 292.396 531004.811 5624052.660 297.967 531004.570 5624048.547 292.396 531004.570 5624048.547 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000004_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000004_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531005.051 5624056.772 292.396 530994.484 5624057.390 292.396 530994.243 5624053.278 297.967 531004.811 5624052.660 297.967 531005.051 5624056.772 292.396</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000004_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000004_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530994.003 5624049.165 292.396 531004.570 5624048.547 292.396 531004.811 5624052.660 297.967 530994.243 5624053.278 297.967 530994.003 5624049.165 292.396</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>2</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000005">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000005</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">13.948</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000005_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000005_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000005_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000005_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000005_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000005_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000005_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530991.727 5624057.419 284.000 530980.417 5624055.775 284.000 530981.591 5624047.699 284.000 530992.901 5624049.343 284.000 530991.727 5624057.419 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000005_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000005_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530992.901 5624049.343 283.700 530981.591 5624047.699 283.700 530980.417 5624055.775 283.700 530991.727 5624057.419 283.700 530992.901 5624049.343 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000005_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000005_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530991.727 5624057.419 283.700 530980.417 5624055.775 283.700 530980.417 5624055.775 292.790 530991.727 5624057.419 292.790 530991.727 5624057.419 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000005_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000005_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530980.417 5624055.775 283.700 530981.591 5624047.699 283.700 530981.591 5624047.699 292.790 530981.004 5624051.737 297.648 530980.417 5624055.775 292.790 530980.417 5624055.775 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000005_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000005_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530981.591 5624047.699 283.700 530992.901 5624049.343 283.700 530992.901 5624049.343 292.790 530981.591 5624047.699 292.790 530981.591 5624047.699 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000005_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000005_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530992.901 5624049.343 283.700 530991.727 5624057.419 283.700 530991.727 5624057.419 292.790 530992.314 5624053.381 297.648 530992.901 5624049.343 292.790 530992.901 5624049.343 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000005_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000005_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530991.727 5624057.419 292.790 530980.417 5624055.775 292.790 530981.004 5624051.737 297.648 530992.314 5624053.381 297.648 530991.727 5624057.419 292.790</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000005_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000005_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530981.591 5624047.699 292.790 530992.901 5624049.343 292.790 530992.314 5624053.381 297.648 530981.004 5624051.737 297.648 530981.591 5624047.699 292.790</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>3</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000006">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000006</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">13.296</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000006_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000006_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000006_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000006_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000006_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000006_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000006_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530977.755 5624055.129 284.000 530967.536 5624051.258 284.000 530970.808 5624042.622 284.000 530981.027 5624046.493 284.000 530977.755 5624055.129 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000006_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000006_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530981.027 5624046.493 283.700 530970.808 5624042.622 283.700 530967.536 5624051.258 283.700 530977.755 5624055.129 283.700 530981.027 5624046.493 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000006_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000006_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530977.755 5624055.129 283.700 530967.536 5624051.258 283.700 530967.536 5624051.258 292.074 530977.755 5624055.129 292.074 530977.755 5624055.129 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000006_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000006_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530967.536 5624051.258 283.700 530970.808 5624042.622 283.700 530970.808 5624042.622 292.074 530969.172 5624046.940 296.996 530967.536 5624051.258 292.074 530967.536 5624051.258 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000006_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000006_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530970.808 5624042.622 283.700 530981.027 5624046.493 283.700 530981.027 5624046.493 292.074 530970.808 5624042.622 292.074 530970.808 5624042.622 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000006_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000006_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530981.027 5624046.493 283.700 530977.755 5624055.129 283.700 530977.755 5624055.129 292.074 530979.391 5624050.811 296.996 530981.027 5624046.493 292.074 530981.027 5624046.493 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000006_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000006_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530977.755 5624055.129 292.074 530967.536 5624051.258 292.074 530969.172 5624046.940 296.996 530979.391 5624050.811 296.996 530977.755 5624055.129 292.074</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000006_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000006_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530970.808 5624042.622 292.074 530981.027 5624046.493 292.074 530979.391 5624050.811 296.996 530969.172 5624046.940 296.996 530970.808 5624042.622 292.074</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>4</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000007">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000007</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1120</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">14.283</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000007_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000007_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000007_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000007_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000007_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000007_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000007_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530958.270 5624045.100 284.000 530964.782 5624035.571 284.000 530971.727 5624040.317 284.000 530965.215 5624049.846 284.000 530958.270 5624045.100 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000007_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000007_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530965.215 5624049.846 283.700 530971.727 5624040.317 283.700 530964.782 5624035.571 283.700 530958.270 5624045.100 283.700 530965.215 5624049.846 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000007_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000007_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530958.270 5624045.100 283.700 530964.782 5624035.571 283.700 530964.782 5624035.571 292.267 530958.270 5624045.100 292.267 530958.270 5624045.100 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000007_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000007_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530964.782 5624035.571 283.700 530971.727 5624040.317 283.700 530971.727 5624040.317 292.267 530968.255 5624037.944 297.983 530964.782 5624035.571 292.267 530964.782 5624035.571 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000007_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000007_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530971.727 5624040.317 283.700 530965.215 5624049.846 283.700 530965.215 5624049.846 292.267 530971.727 5624040.317 292.267 530971.727 5624040.317 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000007_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000007_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530965.215 5624049.846 283.700 530958.270 5624045.100 283.700 530958.270 5624045.100 292.267 530961.743 5624047.473 297.983 530965.215 5624049.846 292.267 530965.215 5624049.846 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000007_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000007_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530958.270 5624045.100 292.267 530964.782 5624035.571 292.267 530968.255 5624037.944 297.983 530961.743 5624047.473 297.983 530958.270 5624045.100 292.267</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000007_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000007_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530971.727 5624040.317 292.267 530965.215 5624049.846 292.267 530961.743 5624047.473 297.983 530968.255 5624037.944 297.983 530971.727 5624040.317 292.267</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>5</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000008">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000008</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3200</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">12.626</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000008_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000008_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000008_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000008_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000008_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000008_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000008_p7"/>
              <gml:surfaceMember xlink:href="#DEHE000000000008_p8"/>
              <gml:surfaceMember xlink:href="#DEHE000000000008_p9"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530945.439 5624048.888 284.000 530956.199 5624057.400 284.000 530951.006 5624063.964 284.000 530940.246 5624055.451 284.000 530945.439 5624048.888 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000008_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000008_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530940.246 5624055.451 283.700 530951.006 5624063.964 283.700 530956.199 5624057.400 283.700 530945.439 5624048.888 283.700 530940.246 5624055.451 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000008_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000008_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530945.439 5624048.888 283.700 530956.199 5624057.400 283.700 530956.199 5624057.400 292.598 530945.439 5624048.888 292.598 530945.439 5624048.888 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000008_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000008_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530956.199 5624057.400 283.700 530951.006 5624063.964 283.700 530951.006 5624063.964 292.598 530956.199 5624057.400 292.598 530956.199 5624057.400 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000008_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000008_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530951.006 5624063.964 283.700 530940.246 5624055.451 283.700 530940.246 5624055.451 292.598 530951.006 5624063.964 292.598 530951.006 5624063.964 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000008_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000008_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530940.246 5624055.451 283.700 530945.439 5624048.888 283.700 530945.439 5624048.888 292.598 530940.246 5624055.451 292.598 530940.246 5624055.451 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000008_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000008_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530945.439 5624048.888 292.598 530956.199 5624057.400 292.598 530950.977 5624058.605 296.326 530945.468 5624054.246 296.326 530945.439 5624048.888 292.598</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000008_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000008_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530956.199 5624057.400 292.598 530951.006 5624063.964 292.598 530950.977 5624058.605 296.326 530956.199 5624057.400 292.598</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000008_s8">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000008_p8">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530951.006 5624063.964 292.598 530940.246 5624055.451 292.598 530945.468 5624054.246 296.326 530950.977 5624058.605 296.326 530951.006 5624063.964 292.598</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000008_s9">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000008_p9">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530940.246 5624055.451 292.598 530945.439 5624048.888 292.598 530945.468 5624054.246 296.326 530940.246 5624055.451 292.598</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>6</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000009">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000009</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_2000</bldg:function>
      <bldg:roofType>2100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">5.425</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000009_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000009_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000009_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000009_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000009_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000009_p6"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530956.790 5624057.775 284.000 530963.946 5624061.712 284.000 530959.187 5624070.364 284.000 530952.030 5624066.427 284.000 530956.790 5624057.775 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000009_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000009_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530952.030 5624066.427 283.700 530959.187 5624070.364 283.700 530963.946 5624061.712 283.700 530956.790 5624057.775 283.700 530952.030 5624066.427 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000009_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000009_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530956.790 5624057.775 283.700 530963.946 5624061.712 283.700 530963.946 5624061.712 287.506 530956.790 5624057.775 287.506 530956.790 5624057.775 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000009_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000009_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530963.946 5624061.712 283.700 530959.187 5624070.364 283.700 530959.187 5624070.364 289.125 530963.946 5624061.712 287.506 530963.946 5624061.712 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000009_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000009_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530959.187 5624070.364 283.700 530952.030 5624066.427 283.700 530952.030 5624066.427 289.125 530959.187 5624070.364 289.125 530959.187 5624070.364 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000009_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000009_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530952.030 5624066.427 283.700 530956.790 5624057.775 283.700 530956.790 5624057.775 287.506 530952.030 5624066.427 289.125 530952.030 5624066.427 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000009_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000009_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530956.790 5624057.775 287.506 530963.946 5624061.712 287.506 530959.187 5624070.364 289.125 530952.030 5624066.427 289.125 530956.790 5624057.775 287.506</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>7</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000010">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000010</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">9.694</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000010_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000010_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000010_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000010_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000010_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000010_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000010_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530973.019 5624065.144 284.000 530968.124 5624078.214 284.000 530959.670 5624075.048 284.000 530964.564 5624061.978 284.000 530973.019 5624065.144 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000010_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000010_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530964.564 5624061.978 283.700 530959.670 5624075.048 283.700 530968.124 5624078.214 283.700 530973.019 5624065.144 283.700 530964.564 5624061.978 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000010_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000010_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530973.019 5624065.144 283.700 530968.124 5624078.214 283.700 530968.124 5624078.214 288.635 530973.019 5624065.144 288.635 530973.019 5624065.144 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000010_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000010_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530968.124 5624078.214 283.700 530959.670 5624075.048 283.700 530959.670 5624075.048 288.635 530963.897 5624076.631 293.394 530968.124 5624078.214 288.635 530968.124 5624078.214 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000010_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000010_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530959.670 5624075.048 283.700 530964.564 5624061.978 283.700 530964.564 5624061.978 288.635 530959.670 5624075.048 288.635 530959.670 5624075.048 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000010_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000010_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530964.564 5624061.978 283.700 530973.019 5624065.144 283.700 530973.019 5624065.144 288.635 530968.792 5624063.561 293.394 530964.564 5624061.978 288.635 530964.564 5624061.978 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000010_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000010_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530973.019 5624065.144 288.635 530968.124 5624078.214 288.635 530963.897 5624076.631 293.394 530968.792 5624063.561 293.394 530973.019 5624065.144 288.635</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000010_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000010_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530959.670 5624075.048 288.635 530964.564 5624061.978 288.635 530968.792 5624063.561 293.394 530963.897 5624076.631 293.394 530959.670 5624075.048 288.635</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>8</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000011">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000011</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_2000</bldg:function>
      <bldg:roofType>2100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">5.229</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000011_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000011_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000011_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000011_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000011_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000011_p6"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530973.658 5624065.314 284.000 530981.823 5624067.169 284.000 530979.756 5624076.265 284.000 530971.591 5624074.409 284.000 530973.658 5624065.314 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000011_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000011_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530971.591 5624074.409 283.700 530979.756 5624076.265 283.700 530981.823 5624067.169 283.700 530973.658 5624065.314 283.700 530971.591 5624074.409 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000011_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000011_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530973.658 5624065.314 283.700 530981.823 5624067.169 283.700 530981.823 5624067.169 287.505 530973.658 5624065.314 287.505 530973.658 5624065.314 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000011_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000011_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530981.823 5624067.169 283.700 530979.756 5624076.265 283.700 530979.756 5624076.265 288.929 530981.823 5624067.169 287.505 530981.823 5624067.169 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000011_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000011_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530979.756 5624076.265 283.700 530971.591 5624074.409 283.700 530971.591 5624074.409 288.929 530979.756 5624076.265 288.929 530979.756 5624076.265 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000011_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000011_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530971.591 5624074.409 283.700 530973.658 5624065.314 283.700 530973.658 5624065.314 287.505 530971.591 5624074.409 288.929 530971.591 5624074.409 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000011_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000011_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530973.658 5624065.314 287.505 530981.823 5624067.169 287.505 530979.756 5624076.265 288.929 530971.591 5624074.409 288.929 530973.658 5624065.314 287.505</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>9</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000012">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000012</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_2000</bldg:function>
      <bldg:roofType>2100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">4.762</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000012_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000012_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000012_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000012_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000012_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000012_p6"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530982.458 5624067.248 284.000 530990.363 5624068.094 284.000 530989.506 5624076.095 284.000 530981.601 5624075.249 284.000 530982.458 5624067.248 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000012_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000012_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530981.601 5624075.249 283.700 530989.506 5624076.095 283.700 530990.363 5624068.094 283.700 530982.458 5624067.248 283.700 530981.601 5624075.249 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000012_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000012_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530982.458 5624067.248 283.700 530990.363 5624068.094 283.700 530990.363 5624068.094 287.092 530982.458 5624067.248 287.092 530982.458 5624067.248 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000012_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000012_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530990.363 5624068.094 283.700 530989.506 5624076.095 283.700 530989.506 5624076.095 288.462 530990.363 5624068.094 287.092 530990.363 5624068.094 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000012_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000012_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530989.506 5624076.095 283.700 530981.601 5624075.249 283.700 530981.601 5624075.249 288.462 530989.506 5624076.095 288.462 530989.506 5624076.095 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000012_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000012_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530981.601 5624075.249 283.700 530982.458 5624067.248 283.700 530982.458 5624067.248 287.092 530981.601 5624075.249 288.462 530981.601 5624075.249 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000012_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000012_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530982.458 5624067.248 287.092 530990.363 5624068.094 287.092 530989.506 5624076.095 288.462 530981.601 5624075.249 288.462 530982.458 5624067.248 287.092</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>10</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000013">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000013</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">10.629</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000013_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000013_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000013_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000013_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000013_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000013_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000013_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530999.999 5624068.002 284.000 531000.129 5624080.221 284.000 530991.133 5624080.317 284.000 530991.003 5624068.098 284.000 530999.999 5624068.002 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000013_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000013_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530991.003 5624068.098 283.700 530991.133 5624080.317 283.700 531000.129 5624080.221 283.700 530999.999 5624068.002 283.700 530991.003 5624068.098 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000013_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000013_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530999.999 5624068.002 283.700 531000.129 5624080.221 283.700 531000.129 5624080.221 288.874 530999.999 5624068.002 288.874 530999.999 5624068.002 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000013_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000013_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531000.129 5624080.221 283.700 530991.133 5624080.317 283.700 530991.133 5624080.317 288.874 530995.631 5624080.269 294.329 531000.129 5624080.221 288.874 531000.129 5624080.221 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000013_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000013_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530991.133 5624080.317 283.700 530991.003 5624068.098 283.700 530991.003 5624068.098 288.874 530991.133 5624080.317 288.874 530991.133 5624080.317 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000013_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000013_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530991.003 5624068.098 283.700 530999.999 5624068.002 283.700 530999.999 5624068.002 288.874 530995.501 5624068.050 294.329 530991.003 5624068.098 288.874 530991.003 5624068.098 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000013_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000013_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530999.999 5624068.002 288.874 531000.129 5624080.221 288.874 530995.631 5624080.269 294.329 530995.501 5624068.050 294.329 530999.999 5624068.002 288.874</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000013_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000013_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530991.133 5624080.317 288.874 530991.003 5624068.098 288.874 530995.501 5624068.050 294.329 530995.631 5624080.269 294.329 530991.133 5624080.317 288.874</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>11</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000014">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000014</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3200</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">9.523</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000014_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000014_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000014_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000014_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000014_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000014_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000014_p7"/>
              <gml:surfaceMember xlink:href="#DEHE000000000014_p8"/>
              <gml:surfaceMember xlink:href="#DEHE000000000014_p9"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531000.653 5624067.937 284.000 531015.235 5624065.860 284.000 531016.503 5624074.764 284.000 531001.922 5624076.842 284.000 531000.653 5624067.937 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000014_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000014_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531001.922 5624076.842 283.700 531016.503 5624074.764 283.700 531015.235 5624065.860 283.700 531000.653 5624067.937 283.700 531001.922 5624076.842 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000014_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000014_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531000.653 5624067.937 283.700 531015.235 5624065.860 283.700 531015.235 5624065.860 290.015 531000.653 5624067.937 290.015 531000.653 5624067.937 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000014_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000014_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531015.235 5624065.860 283.700 531016.503 5624074.764 283.700 531016.503 5624074.764 290.015 531015.235 5624065.860 290.015 531015.235 5624065.860 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000014_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000014_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531016.503 5624074.764 283.700 531001.922 5624076.842 283.700 531001.922 5624076.842 290.015 531016.503 5624074.764 290.015 531016.503 5624074.764 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000014_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000014_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531001.922 5624076.842 283.700 531000.653 5624067.937 283.700 531000.653 5624067.937 290.015 531001.922 5624076.842 290.015 531001.922 5624076.842 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000014_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000014_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531000.653 5624067.937 290.015 531015.235 5624065.860 290.015 531012.307 5624070.820 293.223 531004.849 5624071.882 293.223 531000.653 5624067.937 290.015</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000014_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000014_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531015.235 5624065.860 290.015 531016.503 5624074.764 290.015 531012.307 5624070.820 293.223 531015.235 5624065.860 290.015</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000014_s8">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000014_p8">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531016.503 5624074.764 290.015 531001.922 5624076.842 290.015 531004.849 5624071.882 293.223 531012.307 5624070.820 293.223 531016.503 5624074.764 290.015</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000014_s9">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000014_p9">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531001.922 5624076.842 290.015 531000.653 5624067.937 290.015 531004.849 5624071.882 293.223 531001.922 5624076.842 290.015</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>12</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000015">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000015</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_2000</bldg:function>
      <bldg:roofType>2100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">6.905</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000015_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000015_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000015_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000015_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000015_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000015_p6"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531015.843 5624065.743 284.000 531023.637 5624063.827 284.000 531026.010 5624073.486 284.000 531018.216 5624075.401 284.000 531015.843 5624065.743 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000015_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000015_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531018.216 5624075.401 283.700 531026.010 5624073.486 283.700 531023.637 5624063.827 283.700 531015.843 5624065.743 283.700 531018.216 5624075.401 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000015_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000015_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531015.843 5624065.743 283.700 531023.637 5624063.827 283.700 531023.637 5624063.827 288.178 531015.843 5624065.743 288.178 531015.843 5624065.743 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000015_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000015_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531023.637 5624063.827 283.700 531026.010 5624073.486 283.700 531026.010 5624073.486 290.605 531023.637 5624063.827 288.178 531023.637 5624063.827 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000015_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000015_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531026.010 5624073.486 283.700 531018.216 5624075.401 283.700 531018.216 5624075.401 290.605 531026.010 5624073.486 290.605 531026.010 5624073.486 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000015_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000015_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531018.216 5624075.401 283.700 531015.843 5624065.743 283.700 531015.843 5624065.743 288.178 531018.216 5624075.401 290.605 531018.216 5624075.401 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000015_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000015_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531015.843 5624065.743 288.178 531023.637 5624063.827 288.178 531026.010 5624073.486 290.605 531018.216 5624075.401 290.605 531015.843 5624065.743 288.178</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>13</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000016">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000016</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">11.448</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000016_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000016_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000016_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000016_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000016_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000016_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000016_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531024.210 5624063.670 284.000 531034.650 5624060.218 284.000 531037.401 5624068.537 284.000 531026.961 5624071.989 284.000 531024.210 5624063.670 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000016_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000016_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531026.961 5624071.989 283.700 531037.401 5624068.537 283.700 531034.650 5624060.218 283.700 531024.210 5624063.670 283.700 531026.961 5624071.989 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000016_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000016_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531024.210 5624063.670 283.700 531034.650 5624060.218 283.700 531034.650 5624060.218 290.644 531024.210 5624063.670 290.644 531024.210 5624063.670 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000016_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000016_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531034.650 5624060.218 283.700 531037.401 5624068.537 283.700 531037.401 5624068.537 290.644 531036.026 5624064.377 295.148 531034.650 5624060.218 290.644 531034.650 5624060.218 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000016_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000016_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531037.401 5624068.537 283.700 531026.961 5624071.989 283.700 531026.961 5624071.989 290.644 531037.401 5624068.537 290.644 531037.401 5624068.537 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000016_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000016_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531026.961 5624071.989 283.700 531024.210 5624063.670 283.700 531024.210 5624063.670 290.644 531025.586 5624067.829 295.148 531026.961 5624071.989 290.644 531026.961 5624071.989 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000016_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000016_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531024.210 5624063.670 290.644 531034.650 5624060.218 290.644 531036.026 5624064.377 295.148 531025.586 5624067.829 295.148 531024.210 5624063.670 290.644</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000016_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000016_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531037.401 5624068.537 290.644 531026.961 5624071.989 290.644 531025.586 5624067.829 295.148 531036.026 5624064.377 295.148 531037.401 5624068.537 290.644</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>14</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000017">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000017</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3200</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">11.690</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000017_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000017_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000017_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000017_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000017_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000017_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000017_p7"/>
              <gml:surfaceMember xlink:href="#DEHE000000000017_p8"/>
              <gml:surfaceMember xlink:href="#DEHE000000000017_p9"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531035.247 5624059.998 284.000 531046.623 5624054.740 284.000 531050.328 5624062.755 284.000 531038.952 5624068.013 284.000 531035.247 5624059.998 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000017_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000017_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531038.952 5624068.013 283.700 531050.328 5624062.755 283.700 531046.623 5624054.740 283.700 531035.247 5624059.998 283.700 531038.952 5624068.013 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000017_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000017_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531035.247 5624059.998 283.700 531046.623 5624054.740 283.700 531046.623 5624054.740 291.161 531035.247 5624059.998 291.161 531035.247 5624059.998 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000017_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000017_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531046.623 5624054.740 283.700 531050.328 5624062.755 283.700 531050.328 5624062.755 291.161 531046.623 5624054.740 291.161 531046.623 5624054.740 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000017_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000017_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531050.328 5624062.755 283.700 531038.952 5624068.013 283.700 531038.952 5624068.013 291.161 531050.328 5624062.755 291.161 531050.328 5624062.755 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000017_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000017_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531038.952 5624068.013 283.700 531035.247 5624059.998 283.700 531035.247 5624059.998 291.161 531038.952 5624068.013 291.161 531038.952 5624068.013 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000017_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000017_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531035.247 5624059.998 291.161 531046.623 5624054.740 291.161 531045.270 5624060.229 295.390 531040.306 5624062.524 295.390 531035.247 5624059.998 291.161</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000017_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000017_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531046.623 5624054.740 291.161 531050.328 5624062.755 291.161 531045.270 5624060.229 295.390 531046.623 5624054.740 291.161</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000017_s8">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000017_p8">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531050.328 5624062.755 291.161 531038.952 5624068.013 291.161 531040.306 5624062.524 295.390 531045.270 5624060.229 295.390 531050.328 5624062.755 291.161</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000017_s9">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000017_p9">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531038.952 5624068.013 291.161 531035.247 5624059.998 291.161 531040.306 5624062.524 295.390 531038.952 5624068.013 291.161</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>15</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000018">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000018</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">9.315</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000018_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000018_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000018_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000018_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000018_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000018_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000018_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531054.658 5624049.800 284.000 531061.168 5624060.367 284.000 531053.685 5624064.977 284.000 531047.175 5624054.410 284.000 531054.658 5624049.800 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000018_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000018_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531047.175 5624054.410 283.700 531053.685 5624064.977 283.700 531061.168 5624060.367 283.700 531054.658 5624049.800 283.700 531047.175 5624054.410 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000018_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000018_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531054.658 5624049.800 283.700 531061.168 5624060.367 283.700 531061.168 5624060.367 287.669 531054.658 5624049.800 287.669 531054.658 5624049.800 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000018_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000018_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531061.168 5624060.367 283.700 531053.685 5624064.977 283.700 531053.685 5624064.977 287.669 531057.427 5624062.672 293.015 531061.168 5624060.367 287.669 531061.168 5624060.367 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000018_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000018_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531053.685 5624064.977 283.700 531047.175 5624054.410 283.700 531047.175 5624054.410 287.669 531053.685 5624064.977 287.669 531053.685 5624064.977 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000018_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000018_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531047.175 5624054.410 283.700 531054.658 5624049.800 283.700 531054.658 5624049.800 287.669 531050.916 5624052.105 293.015 531047.175 5624054.410 287.669 531047.175 5624054.410 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000018_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000018_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531054.658 5624049.800 287.669 531061.168 5624060.367 287.669 531057.427 5624062.672 293.015 531050.916 5624052.105 293.015 531054.658 5624049.800 287.669</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000018_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000018_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531053.685 5624064.977 287.669 531047.175 5624054.410 287.669 531050.916 5624052.105 293.015 531057.427 5624062.672 293.015 531053.685 5624064.977 287.669</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>16</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000019">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000019</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">9.867</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000019_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000019_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000019_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000019_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000019_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000019_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000019_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531071.775 5624060.756 284.000 531065.799 5624070.618 284.000 531058.695 5624066.313 284.000 531064.672 5624056.451 284.000 531071.775 5624060.756 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000019_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000019_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531064.672 5624056.451 283.700 531058.695 5624066.313 283.700 531065.799 5624070.618 283.700 531071.775 5624060.756 283.700 531064.672 5624056.451 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000019_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000019_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531071.775 5624060.756 283.700 531065.799 5624070.618 283.700 531065.799 5624070.618 288.673 531071.775 5624060.756 288.673 531071.775 5624060.756 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000019_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000019_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531065.799 5624070.618 283.700 531058.695 5624066.313 283.700 531058.695 5624066.313 288.673 531062.247 5624068.465 293.567 531065.799 5624070.618 288.673 531065.799 5624070.618 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000019_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000019_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531058.695 5624066.313 283.700 531064.672 5624056.451 283.700 531064.672 5624056.451 288.673 531058.695 5624066.313 288.673 531058.695 5624066.313 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000019_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000019_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531064.672 5624056.451 283.700 531071.775 5624060.756 283.700 531071.775 5624060.756 288.673 531068.224 5624058.604 293.567 531064.672 5624056.451 288.673 531064.672 5624056.451 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000019_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000019_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531071.775 5624060.756 288.673 531065.799 5624070.618 288.673 531062.247 5624068.465 293.567 531068.224 5624058.604 293.567 531071.775 5624060.756 288.673</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000019_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000019_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531058.695 5624066.313 288.673 531064.672 5624056.451 288.673 531068.224 5624058.604 293.567 531062.247 5624068.465 293.567 531058.695 5624066.313 288.673</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>1</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Mühlenstraße</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000020">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000020</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3200</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">11.727</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000020_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000020_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000020_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000020_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000020_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000020_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000020_p7"/>
              <gml:surfaceMember xlink:href="#DEHE000000000020_p8"/>
              <gml:surfaceMember xlink:href="#DEHE000000000020_p9"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530923.614 5624060.907 284.000 530934.731 5624054.932 284.000 530938.677 5624062.274 284.000 530927.559 5624068.249 284.000 530923.614 5624060.907 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000020_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000020_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530927.559 5624068.249 283.700 530938.677 5624062.274 283.700 530934.731 5624054.932 283.700 530923.614 5624060.907 283.700 530927.559 5624068.249 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000020_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000020_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530923.614 5624060.907 283.700 530934.731 5624054.932 283.700 530934.731 5624054.932 291.613 530923.614 5624060.907 291.613 530923.614 5624060.907 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000020_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000020_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530934.731 5624054.932 283.700 530938.677 5624062.274 283.700 530938.677 5624062.274 291.613 530934.731 5624054.932 291.613 530934.731 5624054.932 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000020_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000020_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530938.677 5624062.274 283.700 530927.559 5624068.249 283.700 530927.559 5624068.249 291.613 530938.677 5624062.274 291.613 530938.677 5624062.274 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000020_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000020_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530927.559 5624068.249 283.700 530923.614 5624060.907 283.700 530923.614 5624060.907 291.613 530927.559 5624068.249 291.613 530927.559 5624068.249 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000020_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000020_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530923.614 5624060.907 291.613 530934.731 5624054.932 291.613 530933.767 5624060.181 295.427 530928.523 5624063.000 295.427 530923.614 5624060.907 291.613</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000020_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000020_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530934.731 5624054.932 291.613 530938.677 5624062.274 291.613 530933.767 5624060.181 295.427 530934.731 5624054.932 291.613</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000020_s8">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000020_p8">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530938.677 5624062.274 291.613 530927.559 5624068.249 291.613 530928.523 5624063.000 295.427 530933.767 5624060.181 295.427 530938.677 5624062.274 291.613</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000020_s9">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000020_p9">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530927.559 5624068.249 291.613 530923.614 5624060.907 291.613 530928.523 5624063.000 295.427 530927.559 5624068.249 291.613</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>1</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Kirchgäßchen</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000021">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000021</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1120</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">15.438</bldg:measuredHeight>
      <bldg:storeysAboveGround>3</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000021_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000021_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000021_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000021_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000021_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000021_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000021_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530971.682 5623999.511 284.000 530958.687 5623998.241 284.000 530959.425 5623990.694 284.000 530972.420 5623991.965 284.000 530971.682 5623999.511 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000021_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000021_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530972.420 5623991.965 283.700 530959.425 5623990.694 283.700 530958.687 5623998.241 283.700 530971.682 5623999.511 283.700 530972.420 5623991.965 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000021_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000021_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530971.682 5623999.511 283.700 530958.687 5623998.241 283.700 530958.687 5623998.241 293.957 530971.682 5623999.511 293.957 530971.682 5623999.511 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000021_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000021_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530958.687 5623998.241 283.700 530959.425 5623990.694 283.700 530959.425 5623990.694 293.957 530959.056 5623994.467 299.138 530958.687 5623998.241 293.957 530958.687 5623998.241 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000021_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000021_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530959.425 5623990.694 283.700 530972.420 5623991.965 283.700 530972.420 5623991.965 293.957 530959.425 5623990.694 293.957 530959.425 5623990.694 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000021_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000021_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530972.420 5623991.965 283.700 530971.682 5623999.511 283.700 530971.682 5623999.511 293.957 530972.051 5623995.738 299.138 530972.420 5623991.965 293.957 530972.420 5623991.965 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000021_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000021_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530971.682 5623999.511 293.957 530958.687 5623998.241 293.957 530959.056 5623994.467 299.138 530972.051 5623995.738 299.138 530971.682 5623999.511 293.957</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000021_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000021_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530959.425 5623990.694 293.957 530972.420 5623991.965 293.957 530972.051 5623995.738 299.138 530959.056 5623994.467 299.138 530959.425 5623990.694 293.957</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>3</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Marktplatz</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000022">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000022</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1120</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">15.643</bldg:measuredHeight>
      <bldg:storeysAboveGround>3</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000022_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000022_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000022_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000022_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000022_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000022_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000022_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530973.411 5624008.531 284.000 530959.800 5624011.341 284.000 530958.115 5624003.180 284.000 530971.726 5624000.370 284.000 530973.411 5624008.531 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000022_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000022_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530971.726 5624000.370 283.700 530958.115 5624003.180 283.700 530959.800 5624011.341 283.700 530973.411 5624008.531 283.700 530971.726 5624000.370 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000022_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000022_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530973.411 5624008.531 283.700 530959.800 5624011.341 283.700 530959.800 5624011.341 294.396 530973.411 5624008.531 294.396 530973.411 5624008.531 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000022_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000022_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530959.800 5624011.341 283.700 530958.115 5624003.180 283.700 530958.115 5624003.180 294.396 530958.958 5624007.261 299.343 530959.800 5624011.341 294.396 530959.800 5624011.341 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000022_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000022_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530958.115 5624003.180 283.700 530971.726 5624000.370 283.700 530971.726 5624000.370 294.396 530958.115 5624003.180 294.396 530958.115 5624003.180 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000022_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000022_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530971.726 5624000.370 283.700 530973.411 5624008.531 283.700 530973.411 5624008.531 294.396 530972.568 5624004.451 299.343 530971.726 5624000.370 294.396 530971.726 5624000.370 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000022_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000022_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530973.411 5624008.531 294.396 530959.800 5624011.341 294.396 530958.958 5624007.261 299.343 530972.568 5624004.451 299.343 530973.411 5624008.531 294.396</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000022_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000022_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530958.115 5624003.180 294.396 530971.726 5624000.370 294.396 530972.568 5624004.451 299.343 530958.958 5624007.261 299.343 530958.115 5624003.180 294.396</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>4</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Marktplatz</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000023">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000023</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_2010</bldg:function>
      <bldg:roofType>1000</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">6.064</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000023_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000023_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000023_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000023_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000023_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000023_p6"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530949.252 5624036.063 284.000 530942.116 5624024.337 284.000 530949.210 5624020.020 284.000 530956.346 5624031.746 284.000 530949.252 5624036.063 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000023_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000023_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530956.346 5624031.746 283.700 530949.210 5624020.020 283.700 530942.116 5624024.337 283.700 530949.252 5624036.063 283.700 530956.346 5624031.746 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000023_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000023_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530949.252 5624036.063 283.700 530942.116 5624024.337 283.700 530942.116 5624024.337 289.764 530949.252 5624036.063 289.764 530949.252 5624036.063 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000023_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000023_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530942.116 5624024.337 283.700 530949.210 5624020.020 283.700 530949.210 5624020.020 289.764 530942.116 5624024.337 289.764 530942.116 5624024.337 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000023_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000023_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530949.210 5624020.020 283.700 530956.346 5624031.746 283.700 530956.346 5624031.746 289.764 530949.210 5624020.020 289.764 530949.210 5624020.020 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000023_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000023_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530956.346 5624031.746 283.700 530949.252 5624036.063 283.700 530949.252 5624036.063 289.764 530956.346 5624031.746 289.764 530956.346 5624031.746 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000023_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000023_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530949.252 5624036.063 289.764 530942.116 5624024.337 289.764 530949.210 5624020.020 289.764 530956.346 5624031.746 289.764 530949.252 5624036.063 289.764</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>17</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000024">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000024</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">12.480</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000024_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000024_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000024_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000024_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000024_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000024_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000024_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530941.069 5624021.838 284.000 530937.721 5624011.184 284.000 530946.041 5624008.569 284.000 530949.390 5624019.223 284.000 530941.069 5624021.838 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000024_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000024_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530949.390 5624019.223 283.700 530946.041 5624008.569 283.700 530937.721 5624011.184 283.700 530941.069 5624021.838 283.700 530949.390 5624019.223 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000024_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000024_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530941.069 5624021.838 283.700 530937.721 5624011.184 283.700 530937.721 5624011.184 289.958 530941.069 5624021.838 289.958 530941.069 5624021.838 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000024_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000024_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530937.721 5624011.184 283.700 530946.041 5624008.569 283.700 530946.041 5624008.569 289.958 530941.881 5624009.877 296.180 530937.721 5624011.184 289.958 530937.721 5624011.184 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000024_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000024_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530946.041 5624008.569 283.700 530949.390 5624019.223 283.700 530949.390 5624019.223 289.958 530946.041 5624008.569 289.958 530946.041 5624008.569 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000024_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000024_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530949.390 5624019.223 283.700 530941.069 5624021.838 283.700 530941.069 5624021.838 289.958 530945.229 5624020.531 296.180 530949.390 5624019.223 289.958 530949.390 5624019.223 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000024_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000024_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530941.069 5624021.838 289.958 530937.721 5624011.184 289.958 530941.881 5624009.877 296.180 530945.229 5624020.531 296.180 530941.069 5624021.838 289.958</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000024_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000024_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530946.041 5624008.569 289.958 530949.390 5624019.223 289.958 530945.229 5624020.531 296.180 530941.881 5624009.877 296.180 530946.041 5624008.569 289.958</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>18</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000025">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000025</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">12.624</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000025_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000025_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000025_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000025_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000025_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000025_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000025_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530937.228 5624008.996 284.000 530936.076 5623996.306 284.000 530944.673 5623995.526 284.000 530945.825 5624008.216 284.000 530937.228 5624008.996 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000025_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000025_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530945.825 5624008.216 283.700 530944.673 5623995.526 283.700 530936.076 5623996.306 283.700 530937.228 5624008.996 283.700 530945.825 5624008.216 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000025_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000025_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530937.228 5624008.996 283.700 530936.076 5623996.306 283.700 530936.076 5623996.306 291.623 530937.228 5624008.996 291.623 530937.228 5624008.996 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000025_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000025_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530936.076 5623996.306 283.700 530944.673 5623995.526 283.700 530944.673 5623995.526 291.623 530940.375 5623995.916 296.324 530936.076 5623996.306 291.623 530936.076 5623996.306 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000025_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000025_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530944.673 5623995.526 283.700 530945.825 5624008.216 283.700 530945.825 5624008.216 291.623 530944.673 5623995.526 291.623 530944.673 5623995.526 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000025_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000025_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530945.825 5624008.216 283.700 530937.228 5624008.996 283.700 530937.228 5624008.996 291.623 530941.526 5624008.606 296.324 530945.825 5624008.216 291.623 530945.825 5624008.216 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000025_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000025_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530937.228 5624008.996 291.623 530936.076 5623996.306 291.623 530940.375 5623995.916 296.324 530941.526 5624008.606 296.324 530937.228 5624008.996 291.623</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000025_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000025_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530944.673 5623995.526 291.623 530945.825 5624008.216 291.623 530941.526 5624008.606 296.324 530940.375 5623995.916 296.324 530944.673 5623995.526 291.623</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>19</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000026">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000026</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1120</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">14.795</bldg:measuredHeight>
      <bldg:storeysAboveGround>3</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000026_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000026_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000026_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000026_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000026_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000026_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000026_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530937.067 5623985.044 284.000 530950.522 5623986.599 284.000 530949.540 5623995.106 284.000 530936.084 5623993.552 284.000 530937.067 5623985.044 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000026_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000026_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530936.084 5623993.552 283.700 530949.540 5623995.106 283.700 530950.522 5623986.599 283.700 530937.067 5623985.044 283.700 530936.084 5623993.552 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000026_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000026_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530937.067 5623985.044 283.700 530950.522 5623986.599 283.700 530950.522 5623986.599 293.651 530937.067 5623985.044 293.651 530937.067 5623985.044 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000026_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000026_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530950.522 5623986.599 283.700 530949.540 5623995.106 283.700 530949.540 5623995.106 293.651 530950.031 5623990.852 298.495 530950.522 5623986.599 293.651 530950.522 5623986.599 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000026_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000026_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530949.540 5623995.106 283.700 530936.084 5623993.552 283.700 530936.084 5623993.552 293.651 530949.540 5623995.106 293.651 530949.540 5623995.106 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000026_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000026_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530936.084 5623993.552 283.700 530937.067 5623985.044 283.700 530937.067 5623985.044 293.651 530936.575 5623989.298 298.495 530936.084 5623993.552 293.651 530936.084 5623993.552 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000026_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000026_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530937.067 5623985.044 293.651 530950.522 5623986.599 293.651 530950.031 5623990.852 298.495 530936.575 5623989.298 298.495 530937.067 5623985.044 293.651</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000026_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000026_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530949.540 5623995.106 293.651 530936.084 5623993.552 293.651 530936.575 5623989.298 298.495 530950.031 5623990.852 298.495 530949.540 5623995.106 293.651</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>20</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000027">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000027</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">9.543</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000027_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000027_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000027_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000027_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000027_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000027_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000027_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530925.594 5623982.635 284.000 530913.406 5623979.857 284.000 530915.190 5623972.031 284.000 530927.378 5623974.810 284.000 530925.594 5623982.635 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000027_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000027_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530927.378 5623974.810 283.700 530915.190 5623972.031 283.700 530913.406 5623979.857 283.700 530925.594 5623982.635 283.700 530927.378 5623974.810 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000027_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000027_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530925.594 5623982.635 283.700 530913.406 5623979.857 283.700 530913.406 5623979.857 288.346 530925.594 5623982.635 288.346 530925.594 5623982.635 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000027_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000027_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530913.406 5623979.857 283.700 530915.190 5623972.031 283.700 530915.190 5623972.031 288.346 530914.298 5623975.944 293.243 530913.406 5623979.857 288.346 530913.406 5623979.857 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000027_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000027_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530915.190 5623972.031 283.700 530927.378 5623974.810 283.700 530927.378 5623974.810 288.346 530915.190 5623972.031 288.346 530915.190 5623972.031 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000027_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000027_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530927.378 5623974.810 283.700 530925.594 5623982.635 283.700 530925.594 5623982.635 288.346 530926.486 5623978.723 293.243 530927.378 5623974.810 288.346 530927.378 5623974.810 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000027_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000027_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530925.594 5623982.635 288.346 530913.406 5623979.857 288.346 530914.298 5623975.944 293.243 530926.486 5623978.723 293.243 530925.594 5623982.635 288.346</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000027_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000027_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530915.190 5623972.031 288.346 530927.378 5623974.810 288.346 530926.486 5623978.723 293.243 530914.298 5623975.944 293.243 530915.190 5623972.031 288.346</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>21</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000028">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000028</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">9.874</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000028_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000028_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000028_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000028_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000028_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000028_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000028_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530924.485 5623992.318 284.000 530910.606 5623990.779 284.000 530911.611 5623981.724 284.000 530925.489 5623983.263 284.000 530924.485 5623992.318 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000028_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000028_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530925.489 5623983.263 283.700 530911.611 5623981.724 283.700 530910.606 5623990.779 283.700 530924.485 5623992.318 283.700 530925.489 5623983.263 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000028_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000028_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530924.485 5623992.318 283.700 530910.606 5623990.779 283.700 530910.606 5623990.779 288.901 530924.485 5623992.318 288.901 530924.485 5623992.318 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000028_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000028_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530910.606 5623990.779 283.700 530911.611 5623981.724 283.700 530911.611 5623981.724 288.901 530911.108 5623986.252 293.574 530910.606 5623990.779 288.901 530910.606 5623990.779 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000028_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000028_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530911.611 5623981.724 283.700 530925.489 5623983.263 283.700 530925.489 5623983.263 288.901 530911.611 5623981.724 288.901 530911.611 5623981.724 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000028_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000028_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530925.489 5623983.263 283.700 530924.485 5623992.318 283.700 530924.485 5623992.318 288.901 530924.987 5623987.791 293.574 530925.489 5623983.263 288.901 530925.489 5623983.263 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000028_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000028_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530924.485 5623992.318 288.901 530910.606 5623990.779 288.901 530911.108 5623986.252 293.574 530924.987 5623987.791 293.574 530924.485 5623992.318 288.901</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000028_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000028_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530911.611 5623981.724 288.901 530925.489 5623983.263 288.901 530924.987 5623987.791 293.574 530911.108 5623986.252 293.574 530911.611 5623981.724 288.901</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>22</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000029">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000029</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3200</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">10.635</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000029_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000029_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000029_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000029_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000029_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000029_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000029_p7"/>
              <gml:surfaceMember xlink:href="#DEHE000000000029_p8"/>
              <gml:surfaceMember xlink:href="#DEHE000000000029_p9"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530924.461 5623993.007 284.000 530925.076 5624005.911 284.000 530916.882 5624006.301 284.000 530916.268 5623993.397 284.000 530924.461 5623993.007 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000029_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000029_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530916.268 5623993.397 283.700 530916.882 5624006.301 283.700 530925.076 5624005.911 283.700 530924.461 5623993.007 283.700 530916.268 5623993.397 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000029_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000029_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530924.461 5623993.007 283.700 530925.076 5624005.911 283.700 530925.076 5624005.911 291.352 530924.461 5623993.007 291.352 530924.461 5623993.007 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000029_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000029_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530925.076 5624005.911 283.700 530916.882 5624006.301 283.700 530916.882 5624006.301 291.352 530925.076 5624005.911 291.352 530925.076 5624005.911 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000029_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000029_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530916.882 5624006.301 283.700 530916.268 5623993.397 283.700 530916.268 5623993.397 291.352 530916.882 5624006.301 291.352 530916.882 5624006.301 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000029_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000029_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530916.268 5623993.397 283.700 530924.461 5623993.007 283.700 530924.461 5623993.007 291.352 530916.268 5623993.397 291.352 530916.268 5623993.397 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000029_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000029_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530924.461 5623993.007 291.352 530925.076 5624005.911 291.352 530920.823 5624002.829 294.335 530920.520 5623996.479 294.335 530924.461 5623993.007 291.352</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000029_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000029_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530925.076 5624005.911 291.352 530916.882 5624006.301 291.352 530920.823 5624002.829 294.335 530925.076 5624005.911 291.352</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000029_s8">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000029_p8">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530916.882 5624006.301 291.352 530916.268 5623993.397 291.352 530920.520 5623996.479 294.335 530920.823 5624002.829 294.335 530916.882 5624006.301 291.352</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000029_s9">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000029_p9">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530916.268 5623993.397 291.352 530924.461 5623993.007 291.352 530920.520 5623996.479 294.335 530916.268 5623993.397 291.352</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>23</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000030">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000030</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3200</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">10.441</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000030_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000030_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000030_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000030_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000030_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000030_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000030_p7"/>
              <gml:surfaceMember xlink:href="#DEHE000000000030_p8"/>
              <gml:surfaceMember xlink:href="#DEHE000000000030_p9"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530925.177 5624006.602 284.000 530927.779 5624018.648 284.000 530918.978 5624020.550 284.000 530916.376 5624008.503 284.000 530925.177 5624006.602 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000030_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000030_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530916.376 5624008.503 283.700 530918.978 5624020.550 283.700 530927.779 5624018.648 283.700 530925.177 5624006.602 283.700 530916.376 5624008.503 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000030_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000030_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530925.177 5624006.602 283.700 530927.779 5624018.648 283.700 530927.779 5624018.648 290.719 530925.177 5624006.602 290.719 530925.177 5624006.602 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000030_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000030_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530927.779 5624018.648 283.700 530918.978 5624020.550 283.700 530918.978 5624020.550 290.719 530927.779 5624018.648 290.719 530927.779 5624018.648 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000030_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000030_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530918.978 5624020.550 283.700 530916.376 5624008.503 283.700 530916.376 5624008.503 290.719 530918.978 5624020.550 290.719 530918.978 5624020.550 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000030_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000030_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530916.376 5624008.503 283.700 530925.177 5624006.602 283.700 530925.177 5624006.602 290.719 530916.376 5624008.503 290.719 530916.376 5624008.503 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000030_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000030_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530925.177 5624006.602 290.719 530927.779 5624018.648 290.719 530922.618 5624016.079 294.141 530921.537 5624011.073 294.141 530925.177 5624006.602 290.719</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000030_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000030_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530927.779 5624018.648 290.719 530918.978 5624020.550 290.719 530922.618 5624016.079 294.141 530927.779 5624018.648 290.719</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000030_s8">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000030_p8">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530918.978 5624020.550 290.719 530916.376 5624008.503 290.719 530921.537 5624011.073 294.141 530922.618 5624016.079 294.141 530918.978 5624020.550 290.719</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000030_s9">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000030_p9">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530916.376 5624008.503 290.719 530925.177 5624006.602 290.719 530921.537 5624011.073 294.141 530916.376 5624008.503 290.719</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>24</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000031">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000031</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">9.782</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000031_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000031_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000031_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000031_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000031_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000031_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000031_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530931.213 5624028.061 284.000 530918.897 5624032.604 284.000 530915.661 5624023.830 284.000 530927.976 5624019.287 284.000 530931.213 5624028.061 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000031_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000031_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530927.976 5624019.287 283.700 530915.661 5624023.830 283.700 530918.897 5624032.604 283.700 530931.213 5624028.061 283.700 530927.976 5624019.287 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000031_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000031_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530931.213 5624028.061 283.700 530918.897 5624032.604 283.700 530918.897 5624032.604 288.065 530931.213 5624028.061 288.065 530931.213 5624028.061 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000031_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000031_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530918.897 5624032.604 283.700 530915.661 5624023.830 283.700 530915.661 5624023.830 288.065 530917.279 5624028.217 293.482 530918.897 5624032.604 288.065 530918.897 5624032.604 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000031_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000031_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530915.661 5624023.830 283.700 530927.976 5624019.287 283.700 530927.976 5624019.287 288.065 530915.661 5624023.830 288.065 530915.661 5624023.830 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000031_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000031_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530927.976 5624019.287 283.700 530931.213 5624028.061 283.700 530931.213 5624028.061 288.065 530929.595 5624023.674 293.482 530927.976 5624019.287 288.065 530927.976 5624019.287 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000031_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000031_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530931.213 5624028.061 288.065 530918.897 5624032.604 288.065 530917.279 5624028.217 293.482 530929.595 5624023.674 293.482 530931.213 5624028.061 288.065</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000031_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000031_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530915.661 5624023.830 288.065 530927.976 5624019.287 288.065 530929.595 5624023.674 293.482 530917.279 5624028.217 293.482 530915.661 5624023.830 288.065</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>25</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000032">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000032</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">12.402</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000032_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000032_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000032_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000032_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000032_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000032_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000032_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530931.504 5624028.678 284.000 530937.006 5624038.605 284.000 530929.231 5624042.915 284.000 530923.729 5624032.988 284.000 530931.504 5624028.678 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000032_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000032_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530923.729 5624032.988 283.700 530929.231 5624042.915 283.700 530937.006 5624038.605 283.700 530931.504 5624028.678 283.700 530923.729 5624032.988 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000032_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000032_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530931.504 5624028.678 283.700 530937.006 5624038.605 283.700 530937.006 5624038.605 290.922 530931.504 5624028.678 290.922 530931.504 5624028.678 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000032_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000032_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530937.006 5624038.605 283.700 530929.231 5624042.915 283.700 530929.231 5624042.915 290.922 530933.119 5624040.760 296.102 530937.006 5624038.605 290.922 530937.006 5624038.605 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000032_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000032_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530929.231 5624042.915 283.700 530923.729 5624032.988 283.700 530923.729 5624032.988 290.922 530929.231 5624042.915 290.922 530929.231 5624042.915 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000032_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000032_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530923.729 5624032.988 283.700 530931.504 5624028.678 283.700 530931.504 5624028.678 290.922 530927.617 5624030.833 296.102 530923.729 5624032.988 290.922 530923.729 5624032.988 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000032_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000032_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530931.504 5624028.678 290.922 530937.006 5624038.605 290.922 530933.119 5624040.760 296.102 530927.617 5624030.833 296.102 530931.504 5624028.678 290.922</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000032_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000032_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530929.231 5624042.915 290.922 530923.729 5624032.988 290.922 530927.617 5624030.833 296.102 530933.119 5624040.760 296.102 530929.231 5624042.915 290.922</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>26</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000033">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000033</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_2000</bldg:function>
      <bldg:roofType>2100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">6.205</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000033_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000033_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000033_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000033_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000033_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000033_p6"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530930.892 5624047.229 284.000 530923.249 5624051.306 284.000 530918.967 5624043.281 284.000 530926.611 5624039.203 284.000 530930.892 5624047.229 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000033_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000033_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530926.611 5624039.203 283.700 530918.967 5624043.281 283.700 530923.249 5624051.306 283.700 530930.892 5624047.229 283.700 530926.611 5624039.203 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000033_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000033_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530930.892 5624047.229 283.700 530923.249 5624051.306 283.700 530923.249 5624051.306 288.183 530930.892 5624047.229 288.183 530930.892 5624047.229 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000033_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000033_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530923.249 5624051.306 283.700 530918.967 5624043.281 283.700 530918.967 5624043.281 289.905 530923.249 5624051.306 288.183 530923.249 5624051.306 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000033_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000033_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530918.967 5624043.281 283.700 530926.611 5624039.203 283.700 530926.611 5624039.203 289.905 530918.967 5624043.281 289.905 530918.967 5624043.281 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000033_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000033_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530926.611 5624039.203 283.700 530930.892 5624047.229 283.700 530930.892 5624047.229 288.183 530926.611 5624039.203 289.905 530926.611 5624039.203 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000033_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000033_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530930.892 5624047.229 288.183 530923.249 5624051.306 288.183 530918.967 5624043.281 289.905 530926.611 5624039.203 289.905 530930.892 5624047.229 288.183</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>2</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Kirchgäßchen</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000034">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000034</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3200</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">11.577</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000034_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000034_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000034_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000034_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000034_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000034_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000034_p7"/>
              <gml:surfaceMember xlink:href="#DEHE000000000034_p8"/>
              <gml:surfaceMember xlink:href="#DEHE000000000034_p9"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530899.232 5623969.349 284.000 530911.720 5623972.094 284.000 530909.707 5623981.250 284.000 530897.219 5623978.505 284.000 530899.232 5623969.349 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000034_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000034_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530897.219 5623978.505 283.700 530909.707 5623981.250 283.700 530911.720 5623972.094 283.700 530899.232 5623969.349 283.700 530897.219 5623978.505 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000034_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000034_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530899.232 5623969.349 283.700 530911.720 5623972.094 283.700 530911.720 5623972.094 290.806 530899.232 5623969.349 290.806 530899.232 5623969.349 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000034_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000034_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530911.720 5623972.094 283.700 530909.707 5623981.250 283.700 530909.707 5623981.250 290.806 530911.720 5623972.094 290.806 530911.720 5623972.094 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000034_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000034_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530909.707 5623981.250 283.700 530897.219 5623978.505 283.700 530897.219 5623978.505 290.806 530909.707 5623981.250 290.806 530909.707 5623981.250 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000034_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000034_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530897.219 5623978.505 283.700 530899.232 5623969.349 283.700 530899.232 5623969.349 290.806 530897.219 5623978.505 290.806 530897.219 5623978.505 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000034_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000034_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530899.232 5623969.349 290.806 530911.720 5623972.094 290.806 530907.051 5623975.867 295.277 530901.888 5623974.732 295.277 530899.232 5623969.349 290.806</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000034_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000034_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530911.720 5623972.094 290.806 530909.707 5623981.250 290.806 530907.051 5623975.867 295.277 530911.720 5623972.094 290.806</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000034_s8">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000034_p8">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530909.707 5623981.250 290.806 530897.219 5623978.505 290.806 530901.888 5623974.732 295.277 530907.051 5623975.867 295.277 530909.707 5623981.250 290.806</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000034_s9">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000034_p9">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530897.219 5623978.505 290.806 530899.232 5623969.349 290.806 530901.888 5623974.732 295.277 530897.219 5623978.505 290.806</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>1</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Färbergasse</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000035">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000035</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1120</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">14.677</bldg:measuredHeight>
      <bldg:storeysAboveGround>3</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000035_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000035_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000035_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000035_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000035_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000035_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000035_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530988.595 5623974.737 284.000 530987.163 5623961.509 284.000 530994.289 5623960.738 284.000 530995.721 5623973.966 284.000 530988.595 5623974.737 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000035_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000035_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530995.721 5623973.966 283.700 530994.289 5623960.738 283.700 530987.163 5623961.509 283.700 530988.595 5623974.737 283.700 530995.721 5623973.966 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000035_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000035_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530988.595 5623974.737 283.700 530987.163 5623961.509 283.700 530987.163 5623961.509 294.708 530988.595 5623974.737 294.708 530988.595 5623974.737 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000035_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000035_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530987.163 5623961.509 283.700 530994.289 5623960.738 283.700 530994.289 5623960.738 294.708 530990.726 5623961.124 298.377 530987.163 5623961.509 294.708 530987.163 5623961.509 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000035_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000035_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530994.289 5623960.738 283.700 530995.721 5623973.966 283.700 530995.721 5623973.966 294.708 530994.289 5623960.738 294.708 530994.289 5623960.738 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000035_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000035_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530995.721 5623973.966 283.700 530988.595 5623974.737 283.700 530988.595 5623974.737 294.708 530992.158 5623974.351 298.377 530995.721 5623973.966 294.708 530995.721 5623973.966 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000035_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000035_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530988.595 5623974.737 294.708 530987.163 5623961.509 294.708 530990.726 5623961.124 298.377 530992.158 5623974.351 298.377 530988.595 5623974.737 294.708</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000035_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000035_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530994.289 5623960.738 294.708 530995.721 5623973.966 294.708 530992.158 5623974.351 298.377 530990.726 5623961.124 298.377 530994.289 5623960.738 294.708</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>5</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Marktplatz</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000036">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000036</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1120</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">14.555</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000036_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000036_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000036_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000036_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000036_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000036_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000036_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530980.204 5623979.098 284.000 530973.779 5623967.296 284.000 530981.249 5623963.229 284.000 530987.675 5623975.030 284.000 530980.204 5623979.098 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000036_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000036_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530987.675 5623975.030 283.700 530981.249 5623963.229 283.700 530973.779 5623967.296 283.700 530980.204 5623979.098 283.700 530987.675 5623975.030 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000036_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000036_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530980.204 5623979.098 283.700 530973.779 5623967.296 283.700 530973.779 5623967.296 292.419 530980.204 5623979.098 292.419 530980.204 5623979.098 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000036_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000036_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530973.779 5623967.296 283.700 530981.249 5623963.229 283.700 530981.249 5623963.229 292.419 530977.514 5623965.262 298.255 530973.779 5623967.296 292.419 530973.779 5623967.296 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000036_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000036_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530981.249 5623963.229 283.700 530987.675 5623975.030 283.700 530987.675 5623975.030 292.419 530981.249 5623963.229 292.419 530981.249 5623963.229 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000036_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000036_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530987.675 5623975.030 283.700 530980.204 5623979.098 283.700 530980.204 5623979.098 292.419 530983.940 5623977.064 298.255 530987.675 5623975.030 292.419 530987.675 5623975.030 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000036_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000036_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530980.204 5623979.098 292.419 530973.779 5623967.296 292.419 530977.514 5623965.262 298.255 530983.940 5623977.064 298.255 530980.204 5623979.098 292.419</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000036_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000036_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530981.249 5623963.229 292.419 530987.675 5623975.030 292.419 530983.940 5623977.064 298.255 530977.514 5623965.262 298.255 530981.249 5623963.229 292.419</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>6</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Marktplatz</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000037">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000037</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">13.840</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000037_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000037_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000037_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000037_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000037_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000037_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000037_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530942.103 5623969.564 284.000 530947.635 5623960.610 284.000 530955.968 5623965.758 284.000 530950.436 5623974.712 284.000 530942.103 5623969.564 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000037_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000037_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530950.436 5623974.712 283.700 530955.968 5623965.758 283.700 530947.635 5623960.610 283.700 530942.103 5623969.564 283.700 530950.436 5623974.712 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000037_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000037_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530942.103 5623969.564 283.700 530947.635 5623960.610 283.700 530947.635 5623960.610 292.191 530942.103 5623969.564 292.191 530942.103 5623969.564 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000037_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000037_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530947.635 5623960.610 283.700 530955.968 5623965.758 283.700 530955.968 5623965.758 292.191 530951.802 5623963.184 297.540 530947.635 5623960.610 292.191 530947.635 5623960.610 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000037_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000037_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530955.968 5623965.758 283.700 530950.436 5623974.712 283.700 530950.436 5623974.712 292.191 530955.968 5623965.758 292.191 530955.968 5623965.758 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000037_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000037_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530950.436 5623974.712 283.700 530942.103 5623969.564 283.700 530942.103 5623969.564 292.191 530946.270 5623972.138 297.540 530950.436 5623974.712 292.191 530950.436 5623974.712 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000037_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000037_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530942.103 5623969.564 292.191 530947.635 5623960.610 292.191 530951.802 5623963.184 297.540 530946.270 5623972.138 297.540 530942.103 5623969.564 292.191</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000037_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000037_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530955.968 5623965.758 292.191 530950.436 5623974.712 292.191 530946.270 5623972.138 297.540 530951.802 5623963.184 297.540 530955.968 5623965.758 292.191</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>27</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000038">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000038</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_2010</bldg:function>
      <bldg:roofType>1000</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">4.655</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000038_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000038_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000038_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000038_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000038_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000038_p6"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530949.363 5623958.553 284.000 530956.723 5623951.623 284.000 530962.290 5623957.535 284.000 530954.930 5623964.465 284.000 530949.363 5623958.553 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000038_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000038_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530954.930 5623964.465 283.700 530962.290 5623957.535 283.700 530956.723 5623951.623 283.700 530949.363 5623958.553 283.700 530954.930 5623964.465 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000038_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000038_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530949.363 5623958.553 283.700 530956.723 5623951.623 283.700 530956.723 5623951.623 288.355 530949.363 5623958.553 288.355 530949.363 5623958.553 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000038_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000038_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530956.723 5623951.623 283.700 530962.290 5623957.535 283.700 530962.290 5623957.535 288.355 530956.723 5623951.623 288.355 530956.723 5623951.623 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000038_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000038_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530962.290 5623957.535 283.700 530954.930 5623964.465 283.700 530954.930 5623964.465 288.355 530962.290 5623957.535 288.355 530962.290 5623957.535 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000038_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000038_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530954.930 5623964.465 283.700 530949.363 5623958.553 283.700 530949.363 5623958.553 288.355 530954.930 5623964.465 288.355 530954.930 5623964.465 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000038_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000038_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530949.363 5623958.553 288.355 530956.723 5623951.623 288.355 530962.290 5623957.535 288.355 530954.930 5623964.465 288.355 530949.363 5623958.553 288.355</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>28</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000039">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000039</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1120</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">13.965</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000039_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000039_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000039_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000039_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000039_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000039_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000039_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530965.637 5623946.207 284.000 530971.574 5623956.677 284.000 530964.849 5623960.490 284.000 530958.913 5623950.020 284.000 530965.637 5623946.207 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000039_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000039_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530958.913 5623950.020 283.700 530964.849 5623960.490 283.700 530971.574 5623956.677 283.700 530965.637 5623946.207 283.700 530958.913 5623950.020 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000039_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000039_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530965.637 5623946.207 283.700 530971.574 5623956.677 283.700 530971.574 5623956.677 292.971 530965.637 5623946.207 292.971 530965.637 5623946.207 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000039_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000039_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530971.574 5623956.677 283.700 530964.849 5623960.490 283.700 530964.849 5623960.490 292.971 530968.212 5623958.583 297.665 530971.574 5623956.677 292.971 530971.574 5623956.677 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000039_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000039_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530964.849 5623960.490 283.700 530958.913 5623950.020 283.700 530958.913 5623950.020 292.971 530964.849 5623960.490 292.971 530964.849 5623960.490 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000039_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000039_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530958.913 5623950.020 283.700 530965.637 5623946.207 283.700 530965.637 5623946.207 292.971 530962.275 5623948.114 297.665 530958.913 5623950.020 292.971 530958.913 5623950.020 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000039_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000039_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530965.637 5623946.207 292.971 530971.574 5623956.677 292.971 530968.212 5623958.583 297.665 530962.275 5623948.114 297.665 530965.637 5623946.207 292.971</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000039_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000039_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530964.849 5623960.490 292.971 530958.913 5623950.020 292.971 530962.275 5623948.114 297.665 530968.212 5623958.583 297.665 530964.849 5623960.490 292.971</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>29</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000040">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000040</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3200</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">9.621</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000040_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000040_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000040_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000040_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000040_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000040_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000040_p7"/>
              <gml:surfaceMember xlink:href="#DEHE000000000040_p8"/>
              <gml:surfaceMember xlink:href="#DEHE000000000040_p9"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530968.580 5623944.995 284.000 530980.083 5623942.051 284.000 530982.206 5623950.347 284.000 530970.702 5623953.291 284.000 530968.580 5623944.995 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000040_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000040_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530970.702 5623953.291 283.700 530982.206 5623950.347 283.700 530980.083 5623942.051 283.700 530968.580 5623944.995 283.700 530970.702 5623953.291 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000040_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000040_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530968.580 5623944.995 283.700 530980.083 5623942.051 283.700 530980.083 5623942.051 289.970 530968.580 5623944.995 289.970 530968.580 5623944.995 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000040_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000040_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530980.083 5623942.051 283.700 530982.206 5623950.347 283.700 530982.206 5623950.347 289.970 530980.083 5623942.051 289.970 530980.083 5623942.051 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000040_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000040_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530982.206 5623950.347 283.700 530970.702 5623953.291 283.700 530970.702 5623953.291 289.970 530982.206 5623950.347 289.970 530982.206 5623950.347 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000040_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000040_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530970.702 5623953.291 283.700 530968.580 5623944.995 283.700 530968.580 5623944.995 289.970 530970.702 5623953.291 289.970 530970.702 5623953.291 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000040_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000040_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530968.580 5623944.995 289.970 530980.083 5623942.051 289.970 530977.826 5623947.048 293.321 530972.960 5623948.294 293.321 530968.580 5623944.995 289.970</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000040_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000040_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530980.083 5623942.051 289.970 530982.206 5623950.347 289.970 530977.826 5623947.048 293.321 530980.083 5623942.051 289.970</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000040_s8">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000040_p8">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530982.206 5623950.347 289.970 530970.702 5623953.291 289.970 530972.960 5623948.294 293.321 530977.826 5623947.048 293.321 530982.206 5623950.347 289.970</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000040_s9">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000040_p9">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530970.702 5623953.291 289.970 530968.580 5623944.995 289.970 530972.960 5623948.294 293.321 530970.702 5623953.291 289.970</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>30</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000041">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000041</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">14.457</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000041_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000041_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000041_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000041_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000041_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000041_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000041_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530983.238 5623941.726 284.000 530994.784 5623941.960 284.000 530994.604 5623950.831 284.000 530983.058 5623950.597 284.000 530983.238 5623941.726 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000041_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000041_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530983.058 5623950.597 283.700 530994.604 5623950.831 283.700 530994.784 5623941.960 283.700 530983.238 5623941.726 283.700 530983.058 5623950.597 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000041_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000041_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530983.238 5623941.726 283.700 530994.784 5623941.960 283.700 530994.784 5623941.960 292.449 530983.238 5623941.726 292.449 530983.238 5623941.726 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000041_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000041_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530994.784 5623941.960 283.700 530994.604 5623950.831 283.700 530994.604 5623950.831 292.449 530994.694 5623946.396 298.157 530994.784 5623941.960 292.449 530994.784 5623941.960 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000041_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000041_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530994.604 5623950.831 283.700 530983.058 5623950.597 283.700 530983.058 5623950.597 292.449 530994.604 5623950.831 292.449 530994.604 5623950.831 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000041_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000041_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530983.058 5623950.597 283.700 530983.238 5623941.726 283.700 530983.238 5623941.726 292.449 530983.148 5623946.162 298.157 530983.058 5623950.597 292.449 530983.058 5623950.597 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000041_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000041_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530983.238 5623941.726 292.449 530994.784 5623941.960 292.449 530994.694 5623946.396 298.157 530983.148 5623946.162 298.157 530983.238 5623941.726 292.449</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000041_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000041_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530994.604 5623950.831 292.449 530983.058 5623950.597 292.449 530983.148 5623946.162 298.157 530994.694 5623946.396 298.157 530994.604 5623950.831 292.449</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>31</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000042">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000042</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3200</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">12.485</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000042_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000042_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000042_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000042_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000042_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000042_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000042_p7"/>
              <gml:surfaceMember xlink:href="#DEHE000000000042_p8"/>
              <gml:surfaceMember xlink:href="#DEHE000000000042_p9"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530998.839 5623931.783 284.000 530986.884 5623930.679 284.000 530987.642 5623922.466 284.000 530999.597 5623923.570 284.000 530998.839 5623931.783 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000042_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000042_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530999.597 5623923.570 283.700 530987.642 5623922.466 283.700 530986.884 5623930.679 283.700 530998.839 5623931.783 283.700 530999.597 5623923.570 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000042_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000042_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530998.839 5623931.783 283.700 530986.884 5623930.679 283.700 530986.884 5623930.679 292.670 530998.839 5623931.783 292.670 530998.839 5623931.783 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000042_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000042_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530986.884 5623930.679 283.700 530987.642 5623922.466 283.700 530987.642 5623922.466 292.670 530986.884 5623930.679 292.670 530986.884 5623930.679 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000042_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000042_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530987.642 5623922.466 283.700 530999.597 5623923.570 283.700 530999.597 5623923.570 292.670 530987.642 5623922.466 292.670 530987.642 5623922.466 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000042_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000042_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530999.597 5623923.570 283.700 530998.839 5623931.783 283.700 530998.839 5623931.783 292.670 530999.597 5623923.570 292.670 530999.597 5623923.570 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000042_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000042_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530998.839 5623931.783 292.670 530986.884 5623930.679 292.670 530990.548 5623926.876 296.185 530995.933 5623927.373 296.185 530998.839 5623931.783 292.670</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000042_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000042_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530986.884 5623930.679 292.670 530987.642 5623922.466 292.670 530990.548 5623926.876 296.185 530986.884 5623930.679 292.670</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000042_s8">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000042_p8">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530987.642 5623922.466 292.670 530999.597 5623923.570 292.670 530995.933 5623927.373 296.185 530990.548 5623926.876 296.185 530987.642 5623922.466 292.670</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000042_s9">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000042_p9">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530999.597 5623923.570 292.670 530998.839 5623931.783 292.670 530995.933 5623927.373 296.185 530999.597 5623923.570 292.670</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>32</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000043">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000043</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3200</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">10.773</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000043_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000043_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000043_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000043_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000043_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000043_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000043_p7"/>
              <gml:surfaceMember xlink:href="#DEHE000000000043_p8"/>
              <gml:surfaceMember xlink:href="#DEHE000000000043_p9"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530986.163 5623930.654 284.000 530973.695 5623931.814 284.000 530972.871 5623922.960 284.000 530985.339 5623921.799 284.000 530986.163 5623930.654 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000043_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000043_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530985.339 5623921.799 283.700 530972.871 5623922.960 283.700 530973.695 5623931.814 283.700 530986.163 5623930.654 283.700 530985.339 5623921.799 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000043_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000043_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530986.163 5623930.654 283.700 530973.695 5623931.814 283.700 530973.695 5623931.814 290.280 530986.163 5623930.654 290.280 530986.163 5623930.654 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000043_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000043_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530973.695 5623931.814 283.700 530972.871 5623922.960 283.700 530972.871 5623922.960 290.280 530973.695 5623931.814 290.280 530973.695 5623931.814 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000043_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000043_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530972.871 5623922.960 283.700 530985.339 5623921.799 283.700 530985.339 5623921.799 290.280 530972.871 5623922.960 290.280 530972.871 5623922.960 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000043_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000043_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530985.339 5623921.799 283.700 530986.163 5623930.654 283.700 530986.163 5623930.654 290.280 530985.339 5623921.799 290.280 530985.339 5623921.799 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000043_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000043_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530986.163 5623930.654 290.280 530973.695 5623931.814 290.280 530976.825 5623927.057 294.473 530982.209 5623926.556 294.473 530986.163 5623930.654 290.280</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000043_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000043_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530973.695 5623931.814 290.280 530972.871 5623922.960 290.280 530976.825 5623927.057 294.473 530973.695 5623931.814 290.280</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000043_s8">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000043_p8">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530972.871 5623922.960 290.280 530985.339 5623921.799 290.280 530982.209 5623926.556 294.473 530976.825 5623927.057 294.473 530972.871 5623922.960 290.280</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000043_s9">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000043_p9">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530985.339 5623921.799 290.280 530986.163 5623930.654 290.280 530982.209 5623926.556 294.473 530985.339 5623921.799 290.280</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>33</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000044">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000044</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">9.184</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000044_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000044_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000044_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000044_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000044_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000044_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000044_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530965.294 5623933.994 284.000 530961.731 5623920.718 284.000 530969.439 5623918.650 284.000 530973.001 5623931.925 284.000 530965.294 5623933.994 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000044_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000044_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530973.001 5623931.925 283.700 530969.439 5623918.650 283.700 530961.731 5623920.718 283.700 530965.294 5623933.994 283.700 530973.001 5623931.925 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000044_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000044_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530965.294 5623933.994 283.700 530961.731 5623920.718 283.700 530961.731 5623920.718 288.197 530965.294 5623933.994 288.197 530965.294 5623933.994 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000044_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000044_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530961.731 5623920.718 283.700 530969.439 5623918.650 283.700 530969.439 5623918.650 288.197 530965.585 5623919.684 292.884 530961.731 5623920.718 288.197 530961.731 5623920.718 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000044_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000044_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530969.439 5623918.650 283.700 530973.001 5623931.925 283.700 530973.001 5623931.925 288.197 530969.439 5623918.650 288.197 530969.439 5623918.650 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000044_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000044_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530973.001 5623931.925 283.700 530965.294 5623933.994 283.700 530965.294 5623933.994 288.197 530969.147 5623932.960 292.884 530973.001 5623931.925 288.197 530973.001 5623931.925 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000044_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000044_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530965.294 5623933.994 288.197 530961.731 5623920.718 288.197 530965.585 5623919.684 292.884 530969.147 5623932.960 292.884 530965.294 5623933.994 288.197</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000044_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000044_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530969.439 5623918.650 288.197 530973.001 5623931.925 288.197 530969.147 5623932.960 292.884 530965.585 5623919.684 292.884 530969.439 5623918.650 288.197</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>34</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000045">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000045</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">13.234</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000045_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000045_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000045_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000045_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000045_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000045_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000045_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530964.621 5623934.259 284.000 530953.470 5623939.627 284.000 530949.433 5623931.238 284.000 530960.583 5623925.871 284.000 530964.621 5623934.259 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000045_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000045_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530960.583 5623925.871 283.700 530949.433 5623931.238 283.700 530953.470 5623939.627 283.700 530964.621 5623934.259 283.700 530960.583 5623925.871 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000045_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000045_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530964.621 5623934.259 283.700 530953.470 5623939.627 283.700 530953.470 5623939.627 291.173 530964.621 5623934.259 291.173 530964.621 5623934.259 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000045_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000045_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530953.470 5623939.627 283.700 530949.433 5623931.238 283.700 530949.433 5623931.238 291.173 530951.451 5623935.433 296.934 530953.470 5623939.627 291.173 530953.470 5623939.627 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000045_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000045_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530949.433 5623931.238 283.700 530960.583 5623925.871 283.700 530960.583 5623925.871 291.173 530949.433 5623931.238 291.173 530949.433 5623931.238 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000045_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000045_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530960.583 5623925.871 283.700 530964.621 5623934.259 283.700 530964.621 5623934.259 291.173 530962.602 5623930.065 296.934 530960.583 5623925.871 291.173 530960.583 5623925.871 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000045_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000045_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530964.621 5623934.259 291.173 530953.470 5623939.627 291.173 530951.451 5623935.433 296.934 530962.602 5623930.065 296.934 530964.621 5623934.259 291.173</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000045_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000045_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530949.433 5623931.238 291.173 530960.583 5623925.871 291.173 530962.602 5623930.065 296.934 530951.451 5623935.433 296.934 530949.433 5623931.238 291.173</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>35</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000046">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000046</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_2000</bldg:function>
      <bldg:roofType>2100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">5.456</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000046_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000046_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000046_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000046_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000046_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000046_p6"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530952.814 5623940.007 284.000 530945.011 5623946.118 284.000 530939.407 5623938.962 284.000 530947.210 5623932.851 284.000 530952.814 5623940.007 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000046_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000046_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530947.210 5623932.851 283.700 530939.407 5623938.962 283.700 530945.011 5623946.118 283.700 530952.814 5623940.007 283.700 530947.210 5623932.851 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000046_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000046_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530952.814 5623940.007 283.700 530945.011 5623946.118 283.700 530945.011 5623946.118 287.018 530952.814 5623940.007 287.018 530952.814 5623940.007 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000046_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000046_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530945.011 5623946.118 283.700 530939.407 5623938.962 283.700 530939.407 5623938.962 289.156 530945.011 5623946.118 287.018 530945.011 5623946.118 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000046_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000046_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530939.407 5623938.962 283.700 530947.210 5623932.851 283.700 530947.210 5623932.851 289.156 530939.407 5623938.962 289.156 530939.407 5623938.962 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000046_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000046_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530947.210 5623932.851 283.700 530952.814 5623940.007 283.700 530952.814 5623940.007 287.018 530947.210 5623932.851 289.156 530947.210 5623932.851 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000046_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000046_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530952.814 5623940.007 287.018 530945.011 5623946.118 287.018 530939.407 5623938.962 289.156 530947.210 5623932.851 289.156 530952.814 5623940.007 287.018</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>36</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000047">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000047</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">10.316</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000047_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000047_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000047_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000047_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000047_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000047_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000047_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530938.768 5623952.815 284.000 530929.727 5623944.473 284.000 530935.466 5623938.252 284.000 530944.507 5623946.594 284.000 530938.768 5623952.815 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000047_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000047_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530944.507 5623946.594 283.700 530935.466 5623938.252 283.700 530929.727 5623944.473 283.700 530938.768 5623952.815 283.700 530944.507 5623946.594 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000047_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000047_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530938.768 5623952.815 283.700 530929.727 5623944.473 283.700 530929.727 5623944.473 288.243 530938.768 5623952.815 288.243 530938.768 5623952.815 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000047_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000047_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530929.727 5623944.473 283.700 530935.466 5623938.252 283.700 530935.466 5623938.252 288.243 530932.596 5623941.363 294.016 530929.727 5623944.473 288.243 530929.727 5623944.473 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000047_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000047_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530935.466 5623938.252 283.700 530944.507 5623946.594 283.700 530944.507 5623946.594 288.243 530935.466 5623938.252 288.243 530935.466 5623938.252 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000047_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000047_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530944.507 5623946.594 283.700 530938.768 5623952.815 283.700 530938.768 5623952.815 288.243 530941.638 5623949.705 294.016 530944.507 5623946.594 288.243 530944.507 5623946.594 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000047_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000047_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530938.768 5623952.815 288.243 530929.727 5623944.473 288.243 530932.596 5623941.363 294.016 530941.638 5623949.705 294.016 530938.768 5623952.815 288.243</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000047_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000047_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530935.466 5623938.252 288.243 530944.507 5623946.594 288.243 530941.638 5623949.705 294.016 530932.596 5623941.363 294.016 530935.466 5623938.252 288.243</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>37</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000048">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000048</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">14.387</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000048_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000048_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000048_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000048_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000048_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000048_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000048_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530938.315 5623953.382 284.000 530931.551 5623964.256 284.000 530923.895 5623959.494 284.000 530930.659 5623948.620 284.000 530938.315 5623953.382 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000048_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000048_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530930.659 5623948.620 283.700 530923.895 5623959.494 283.700 530931.551 5623964.256 283.700 530938.315 5623953.382 283.700 530930.659 5623948.620 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000048_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000048_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530938.315 5623953.382 283.700 530931.551 5623964.256 283.700 530931.551 5623964.256 292.174 530938.315 5623953.382 292.174 530938.315 5623953.382 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000048_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000048_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530931.551 5623964.256 283.700 530923.895 5623959.494 283.700 530923.895 5623959.494 292.174 530927.723 5623961.875 298.087 530931.551 5623964.256 292.174 530931.551 5623964.256 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000048_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000048_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530923.895 5623959.494 283.700 530930.659 5623948.620 283.700 530930.659 5623948.620 292.174 530923.895 5623959.494 292.174 530923.895 5623959.494 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000048_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000048_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530930.659 5623948.620 283.700 530938.315 5623953.382 283.700 530938.315 5623953.382 292.174 530934.487 5623951.001 298.087 530930.659 5623948.620 292.174 530930.659 5623948.620 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000048_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000048_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530938.315 5623953.382 292.174 530931.551 5623964.256 292.174 530927.723 5623961.875 298.087 530934.487 5623951.001 298.087 530938.315 5623953.382 292.174</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000048_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000048_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530923.895 5623959.494 292.174 530930.659 5623948.620 292.174 530934.487 5623951.001 298.087 530927.723 5623961.875 298.087 530923.895 5623959.494 292.174</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>38</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000049">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000049</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">10.865</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000049_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000049_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000049_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000049_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000049_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000049_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000049_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530915.043 5623963.601 284.000 530917.566 5623952.170 284.000 530924.414 5623953.682 284.000 530921.892 5623965.113 284.000 530915.043 5623963.601 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000049_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000049_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530921.892 5623965.113 283.700 530924.414 5623953.682 283.700 530917.566 5623952.170 283.700 530915.043 5623963.601 283.700 530921.892 5623965.113 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000049_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000049_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530915.043 5623963.601 283.700 530917.566 5623952.170 283.700 530917.566 5623952.170 289.692 530915.043 5623963.601 289.692 530915.043 5623963.601 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000049_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000049_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530917.566 5623952.170 283.700 530924.414 5623953.682 283.700 530924.414 5623953.682 289.692 530920.990 5623952.926 294.565 530917.566 5623952.170 289.692 530917.566 5623952.170 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000049_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000049_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530924.414 5623953.682 283.700 530921.892 5623965.113 283.700 530921.892 5623965.113 289.692 530924.414 5623953.682 289.692 530924.414 5623953.682 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000049_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000049_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530921.892 5623965.113 283.700 530915.043 5623963.601 283.700 530915.043 5623963.601 289.692 530918.467 5623964.357 294.565 530921.892 5623965.113 289.692 530921.892 5623965.113 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000049_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000049_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530915.043 5623963.601 289.692 530917.566 5623952.170 289.692 530920.990 5623952.926 294.565 530918.467 5623964.357 294.565 530915.043 5623963.601 289.692</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000049_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000049_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530924.414 5623953.682 289.692 530921.892 5623965.113 289.692 530918.467 5623964.357 294.565 530920.990 5623952.926 294.565 530924.414 5623953.682 289.692</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>2</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Färbergasse</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000050">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000050</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">10.150</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000050_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000050_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000050_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000050_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000050_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000050_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000050_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">530904.992 5623961.383 284.000 530907.764 5623948.824 284.000 530916.350 5623950.719 284.000 530913.578 5623963.278 284.000 530904.992 5623961.383 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000050_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000050_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530913.578 5623963.278 283.700 530916.350 5623950.719 283.700 530907.764 5623948.824 283.700 530904.992 5623961.383 283.700 530913.578 5623963.278 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000050_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000050_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530904.992 5623961.383 283.700 530907.764 5623948.824 283.700 530907.764 5623948.824 287.575 530904.992 5623961.383 287.575 530904.992 5623961.383 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000050_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000050_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530907.764 5623948.824 283.700 530916.350 5623950.719 283.700 530916.350 5623950.719 287.575 530912.057 5623949.771 293.850 530907.764 5623948.824 287.575 530907.764 5623948.824 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000050_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000050_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530916.350 5623950.719 283.700 530913.578 5623963.278 283.700 530913.578 5623963.278 287.575 530916.350 5623950.719 287.575 530916.350 5623950.719 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000050_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000050_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530913.578 5623963.278 283.700 530904.992 5623961.383 283.700 530904.992 5623961.383 287.575 530909.285 5623962.330 293.850 530913.578 5623963.278 287.575 530913.578 5623963.278 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000050_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000050_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530904.992 5623961.383 287.575 530907.764 5623948.824 287.575 530912.057 5623949.771 293.850 530909.285 5623962.330 293.850 530904.992 5623961.383 287.575</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000050_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000050_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530916.350 5623950.719 287.575 530913.578 5623963.278 287.575 530909.285 5623962.330 293.850 530912.057 5623949.771 293.850 530916.350 5623950.719 287.575</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>3</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Färbergasse</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000051">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000051</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">14.415</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000051_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000051_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000051_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000051_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000051_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000051_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000051_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531004.528 5623908.748 284.000 531001.342 5623920.574 284.000 530992.899 5623918.300 284.000 530996.086 5623906.474 284.000 531004.528 5623908.748 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000051_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000051_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530996.086 5623906.474 283.700 530992.899 5623918.300 283.700 531001.342 5623920.574 283.700 531004.528 5623908.748 283.700 530996.086 5623906.474 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000051_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000051_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531004.528 5623908.748 283.700 531001.342 5623920.574 283.700 531001.342 5623920.574 292.276 531004.528 5623908.748 292.276 531004.528 5623908.748 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000051_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000051_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531001.342 5623920.574 283.700 530992.899 5623918.300 283.700 530992.899 5623918.300 292.276 530997.120 5623919.437 298.115 531001.342 5623920.574 292.276 531001.342 5623920.574 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000051_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000051_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530992.899 5623918.300 283.700 530996.086 5623906.474 283.700 530996.086 5623906.474 292.276 530992.899 5623918.300 292.276 530992.899 5623918.300 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000051_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000051_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530996.086 5623906.474 283.700 531004.528 5623908.748 283.700 531004.528 5623908.748 292.276 531000.307 5623907.611 298.115 530996.086 5623906.474 292.276 530996.086 5623906.474 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000051_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000051_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531004.528 5623908.748 292.276 531001.342 5623920.574 292.276 530997.120 5623919.437 298.115 531000.307 5623907.611 298.115 531004.528 5623908.748 292.276</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000051_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000051_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530992.899 5623918.300 292.276 530996.086 5623906.474 292.276 531000.307 5623907.611 298.115 530997.120 5623919.437 298.115 530992.899 5623918.300 292.276</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>1</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Brückenstraße</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000052">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000052</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1120</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">15.592</bldg:measuredHeight>
      <bldg:storeysAboveGround>3</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000052_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000052_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000052_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000052_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000052_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000052_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000052_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531012.011 5623978.253 284.000 531018.382 5623966.168 284.000 531025.123 5623969.722 284.000 531018.752 5623981.806 284.000 531012.011 5623978.253 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000052_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000052_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531018.752 5623981.806 283.700 531025.123 5623969.722 283.700 531018.382 5623966.168 283.700 531012.011 5623978.253 283.700 531018.752 5623981.806 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000052_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000052_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531012.011 5623978.253 283.700 531018.382 5623966.168 283.700 531018.382 5623966.168 294.259 531012.011 5623978.253 294.259 531012.011 5623978.253 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000052_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000052_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531018.382 5623966.168 283.700 531025.123 5623969.722 283.700 531025.123 5623969.722 294.259 531021.752 5623967.945 299.292 531018.382 5623966.168 294.259 531018.382 5623966.168 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000052_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000052_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531025.123 5623969.722 283.700 531018.752 5623981.806 283.700 531018.752 5623981.806 294.259 531025.123 5623969.722 294.259 531025.123 5623969.722 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000052_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000052_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531018.752 5623981.806 283.700 531012.011 5623978.253 283.700 531012.011 5623978.253 294.259 531015.382 5623980.029 299.292 531018.752 5623981.806 294.259 531018.752 5623981.806 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000052_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000052_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531012.011 5623978.253 294.259 531018.382 5623966.168 294.259 531021.752 5623967.945 299.292 531015.382 5623980.029 299.292 531012.011 5623978.253 294.259</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000052_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000052_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531025.123 5623969.722 294.259 531018.752 5623981.806 294.259 531015.382 5623980.029 299.292 531021.752 5623967.945 299.292 531025.123 5623969.722 294.259</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>7</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Marktplatz</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000053">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000053</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1120</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">14.990</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000053_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000053_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000053_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000053_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000053_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000053_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000053_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531003.833 5623975.285 284.000 531007.655 5623964.583 284.000 531015.218 5623967.283 284.000 531011.396 5623977.986 284.000 531003.833 5623975.285 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000053_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000053_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531011.396 5623977.986 283.700 531015.218 5623967.283 283.700 531007.655 5623964.583 283.700 531003.833 5623975.285 283.700 531011.396 5623977.986 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000053_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000053_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531003.833 5623975.285 283.700 531007.655 5623964.583 283.700 531007.655 5623964.583 292.956 531003.833 5623975.285 292.956 531003.833 5623975.285 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000053_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000053_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531007.655 5623964.583 283.700 531015.218 5623967.283 283.700 531015.218 5623967.283 292.956 531011.436 5623965.933 298.690 531007.655 5623964.583 292.956 531007.655 5623964.583 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000053_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000053_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531015.218 5623967.283 283.700 531011.396 5623977.986 283.700 531011.396 5623977.986 292.956 531015.218 5623967.283 292.956 531015.218 5623967.283 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000053_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000053_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531011.396 5623977.986 283.700 531003.833 5623975.285 283.700 531003.833 5623975.285 292.956 531007.615 5623976.635 298.690 531011.396 5623977.986 292.956 531011.396 5623977.986 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000053_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000053_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531003.833 5623975.285 292.956 531007.655 5623964.583 292.956 531011.436 5623965.933 298.690 531007.615 5623976.635 298.690 531003.833 5623975.285 292.956</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000053_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000053_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531015.218 5623967.283 292.956 531011.396 5623977.986 292.956 531007.615 5623976.635 298.690 531011.436 5623965.933 298.690 531015.218 5623967.283 292.956</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>8</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Marktplatz</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000054">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000054</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">13.840</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000054_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000054_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000054_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000054_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000054_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000054_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000054_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531006.404 5623944.149 284.000 531016.015 5623947.124 284.000 531013.481 5623955.310 284.000 531003.870 5623952.335 284.000 531006.404 5623944.149 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000054_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000054_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531003.870 5623952.335 283.700 531013.481 5623955.310 283.700 531016.015 5623947.124 283.700 531006.404 5623944.149 283.700 531003.870 5623952.335 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000054_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000054_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531006.404 5623944.149 283.700 531016.015 5623947.124 283.700 531016.015 5623947.124 291.788 531006.404 5623944.149 291.788 531006.404 5623944.149 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000054_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000054_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531016.015 5623947.124 283.700 531013.481 5623955.310 283.700 531013.481 5623955.310 291.788 531014.748 5623951.217 297.540 531016.015 5623947.124 291.788 531016.015 5623947.124 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000054_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000054_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531013.481 5623955.310 283.700 531003.870 5623952.335 283.700 531003.870 5623952.335 291.788 531013.481 5623955.310 291.788 531013.481 5623955.310 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000054_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000054_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531003.870 5623952.335 283.700 531006.404 5623944.149 283.700 531006.404 5623944.149 291.788 531005.137 5623948.242 297.540 531003.870 5623952.335 291.788 531003.870 5623952.335 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000054_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000054_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531006.404 5623944.149 291.788 531016.015 5623947.124 291.788 531014.748 5623951.217 297.540 531005.137 5623948.242 297.540 531006.404 5623944.149 291.788</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000054_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000054_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531013.481 5623955.310 291.788 531003.870 5623952.335 291.788 531005.137 5623948.242 297.540 531014.748 5623951.217 297.540 531013.481 5623955.310 291.788</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>39</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000055">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000055</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">14.335</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000055_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000055_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000055_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000055_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000055_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000055_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000055_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531017.328 5623947.591 284.000 531029.558 5623952.596 284.000 531025.984 5623961.330 284.000 531013.754 5623956.325 284.000 531017.328 5623947.591 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000055_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000055_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531013.754 5623956.325 283.700 531025.984 5623961.330 283.700 531029.558 5623952.596 283.700 531017.328 5623947.591 283.700 531013.754 5623956.325 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000055_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000055_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531017.328 5623947.591 283.700 531029.558 5623952.596 283.700 531029.558 5623952.596 292.090 531017.328 5623947.591 292.090 531017.328 5623947.591 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000055_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000055_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531029.558 5623952.596 283.700 531025.984 5623961.330 283.700 531025.984 5623961.330 292.090 531027.771 5623956.963 298.035 531029.558 5623952.596 292.090 531029.558 5623952.596 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000055_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000055_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531025.984 5623961.330 283.700 531013.754 5623956.325 283.700 531013.754 5623956.325 292.090 531025.984 5623961.330 292.090 531025.984 5623961.330 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000055_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000055_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531013.754 5623956.325 283.700 531017.328 5623947.591 283.700 531017.328 5623947.591 292.090 531015.541 5623951.958 298.035 531013.754 5623956.325 292.090 531013.754 5623956.325 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000055_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000055_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531017.328 5623947.591 292.090 531029.558 5623952.596 292.090 531027.771 5623956.963 298.035 531015.541 5623951.958 298.035 531017.328 5623947.591 292.090</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000055_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000055_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531025.984 5623961.330 292.090 531013.754 5623956.325 292.090 531015.541 5623951.958 298.035 531027.771 5623956.963 298.035 531025.984 5623961.330 292.090</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>40</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000056">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000056</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1120</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">14.422</bldg:measuredHeight>
      <bldg:storeysAboveGround>3</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000056_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000056_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000056_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000056_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000056_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000056_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000056_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531037.079 5623956.363 284.000 531031.530 5623967.304 284.000 531025.279 5623964.133 284.000 531030.828 5623953.193 284.000 531037.079 5623956.363 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000056_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000056_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531030.828 5623953.193 283.700 531025.279 5623964.133 283.700 531031.530 5623967.304 283.700 531037.079 5623956.363 283.700 531030.828 5623953.193 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000056_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000056_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531037.079 5623956.363 283.700 531031.530 5623967.304 283.700 531031.530 5623967.304 294.029 531037.079 5623956.363 294.029 531037.079 5623956.363 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000056_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000056_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531031.530 5623967.304 283.700 531025.279 5623964.133 283.700 531025.279 5623964.133 294.029 531028.404 5623965.719 298.122 531031.530 5623967.304 294.029 531031.530 5623967.304 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000056_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000056_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531025.279 5623964.133 283.700 531030.828 5623953.193 283.700 531030.828 5623953.193 294.029 531025.279 5623964.133 294.029 531025.279 5623964.133 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000056_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000056_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531030.828 5623953.193 283.700 531037.079 5623956.363 283.700 531037.079 5623956.363 294.029 531033.954 5623954.778 298.122 531030.828 5623953.193 294.029 531030.828 5623953.193 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000056_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000056_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531037.079 5623956.363 294.029 531031.530 5623967.304 294.029 531028.404 5623965.719 298.122 531033.954 5623954.778 298.122 531037.079 5623956.363 294.029</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000056_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000056_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531025.279 5623964.133 294.029 531030.828 5623953.193 294.029 531033.954 5623954.778 298.122 531028.404 5623965.719 298.122 531025.279 5623964.133 294.029</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>41</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000057">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000057</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1120</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">17.382</bldg:measuredHeight>
      <bldg:storeysAboveGround>4</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000057_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000057_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000057_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000057_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000057_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000057_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000057_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531056.737 5623971.651 284.000 531047.464 5623980.762 284.000 531042.219 5623975.423 284.000 531051.492 5623966.312 284.000 531056.737 5623971.651 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000057_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000057_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531051.492 5623966.312 283.700 531042.219 5623975.423 283.700 531047.464 5623980.762 283.700 531056.737 5623971.651 283.700 531051.492 5623966.312 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000057_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000057_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531056.737 5623971.651 283.700 531047.464 5623980.762 283.700 531047.464 5623980.762 296.392 531056.737 5623971.651 296.392 531056.737 5623971.651 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000057_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000057_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531047.464 5623980.762 283.700 531042.219 5623975.423 283.700 531042.219 5623975.423 296.392 531044.841 5623978.093 301.082 531047.464 5623980.762 296.392 531047.464 5623980.762 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000057_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000057_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531042.219 5623975.423 283.700 531051.492 5623966.312 283.700 531051.492 5623966.312 296.392 531042.219 5623975.423 296.392 531042.219 5623975.423 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000057_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000057_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531051.492 5623966.312 283.700 531056.737 5623971.651 283.700 531056.737 5623971.651 296.392 531054.114 5623968.982 301.082 531051.492 5623966.312 296.392 531051.492 5623966.312 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000057_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000057_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531056.737 5623971.651 296.392 531047.464 5623980.762 296.392 531044.841 5623978.093 301.082 531054.114 5623968.982 301.082 531056.737 5623971.651 296.392</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000057_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000057_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531042.219 5623975.423 296.392 531051.492 5623966.312 296.392 531054.114 5623968.982 301.082 531044.841 5623978.093 301.082 531042.219 5623975.423 296.392</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>42</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000058">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000058</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">13.131</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000058_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000058_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000058_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000058_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000058_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000058_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000058_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531063.379 5624023.127 284.000 531056.810 5624032.572 284.000 531049.347 5624027.381 284.000 531055.917 5624017.936 284.000 531063.379 5624023.127 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000058_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000058_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531055.917 5624017.936 283.700 531049.347 5624027.381 283.700 531056.810 5624032.572 283.700 531063.379 5624023.127 283.700 531055.917 5624017.936 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000058_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000058_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531063.379 5624023.127 283.700 531056.810 5624032.572 283.700 531056.810 5624032.572 292.142 531063.379 5624023.127 292.142 531063.379 5624023.127 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000058_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000058_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531056.810 5624032.572 283.700 531049.347 5624027.381 283.700 531049.347 5624027.381 292.142 531053.079 5624029.976 296.831 531056.810 5624032.572 292.142 531056.810 5624032.572 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000058_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000058_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531049.347 5624027.381 283.700 531055.917 5624017.936 283.700 531055.917 5624017.936 292.142 531049.347 5624027.381 292.142 531049.347 5624027.381 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000058_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000058_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531055.917 5624017.936 283.700 531063.379 5624023.127 283.700 531063.379 5624023.127 292.142 531059.648 5624020.532 296.831 531055.917 5624017.936 292.142 531055.917 5624017.936 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000058_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000058_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531063.379 5624023.127 292.142 531056.810 5624032.572 292.142 531053.079 5624029.976 296.831 531059.648 5624020.532 296.831 531063.379 5624023.127 292.142</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000058_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000058_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531049.347 5624027.381 292.142 531055.917 5624017.936 292.142 531059.648 5624020.532 296.831 531053.079 5624029.976 296.831 531049.347 5624027.381 292.142</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>43</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000059">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000059</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3200</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">10.804</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000059_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000059_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000059_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000059_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000059_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000059_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000059_p7"/>
              <gml:surfaceMember xlink:href="#DEHE000000000059_p8"/>
              <gml:surfaceMember xlink:href="#DEHE000000000059_p9"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531062.818 5624042.960 284.000 531072.161 5624031.708 284.000 531079.400 5624037.719 284.000 531070.058 5624048.971 284.000 531062.818 5624042.960 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000059_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000059_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531070.058 5624048.971 283.700 531079.400 5624037.719 283.700 531072.161 5624031.708 283.700 531062.818 5624042.960 283.700 531070.058 5624048.971 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000059_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000059_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531062.818 5624042.960 283.700 531072.161 5624031.708 283.700 531072.161 5624031.708 290.422 531062.818 5624042.960 290.422 531062.818 5624042.960 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000059_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000059_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531072.161 5624031.708 283.700 531079.400 5624037.719 283.700 531079.400 5624037.719 290.422 531072.161 5624031.708 290.422 531072.161 5624031.708 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000059_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000059_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531079.400 5624037.719 283.700 531070.058 5624048.971 283.700 531070.058 5624048.971 290.422 531079.400 5624037.719 290.422 531079.400 5624037.719 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000059_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000059_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531070.058 5624048.971 283.700 531062.818 5624042.960 283.700 531062.818 5624042.960 290.422 531070.058 5624048.971 290.422 531070.058 5624048.971 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000059_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000059_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531062.818 5624042.960 290.422 531072.161 5624031.708 290.422 531073.376 5624037.609 294.504 531068.842 5624043.069 294.504 531062.818 5624042.960 290.422</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000059_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000059_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531072.161 5624031.708 290.422 531079.400 5624037.719 290.422 531073.376 5624037.609 294.504 531072.161 5624031.708 290.422</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000059_s8">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000059_p8">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531079.400 5624037.719 290.422 531070.058 5624048.971 290.422 531068.842 5624043.069 294.504 531073.376 5624037.609 294.504 531079.400 5624037.719 290.422</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000059_s9">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000059_p9">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531070.058 5624048.971 290.422 531062.818 5624042.960 290.422 531068.842 5624043.069 294.504 531070.058 5624048.971 290.422</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>44</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000060">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000060</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">9.483</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000060_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000060_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000060_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000060_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000060_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000060_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000060_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531075.980 5624024.818 284.000 531086.665 5624030.675 284.000 531083.229 5624036.944 284.000 531072.544 5624031.087 284.000 531075.980 5624024.818 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000060_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000060_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531072.544 5624031.087 283.700 531083.229 5624036.944 283.700 531086.665 5624030.675 283.700 531075.980 5624024.818 283.700 531072.544 5624031.087 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000060_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000060_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531075.980 5624024.818 283.700 531086.665 5624030.675 283.700 531086.665 5624030.675 289.125 531075.980 5624024.818 289.125 531075.980 5624024.818 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000060_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000060_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531086.665 5624030.675 283.700 531083.229 5624036.944 283.700 531083.229 5624036.944 289.125 531084.947 5624033.809 293.183 531086.665 5624030.675 289.125 531086.665 5624030.675 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000060_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000060_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531083.229 5624036.944 283.700 531072.544 5624031.087 283.700 531072.544 5624031.087 289.125 531083.229 5624036.944 289.125 531083.229 5624036.944 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000060_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000060_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531072.544 5624031.087 283.700 531075.980 5624024.818 283.700 531075.980 5624024.818 289.125 531074.262 5624027.953 293.183 531072.544 5624031.087 289.125 531072.544 5624031.087 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000060_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000060_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531075.980 5624024.818 289.125 531086.665 5624030.675 289.125 531084.947 5624033.809 293.183 531074.262 5624027.953 293.183 531075.980 5624024.818 289.125</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000060_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000060_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531083.229 5624036.944 289.125 531072.544 5624031.087 289.125 531074.262 5624027.953 293.183 531084.947 5624033.809 293.183 531083.229 5624036.944 289.125</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>45</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000061">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000061</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">9.887</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000061_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000061_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000061_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000061_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000061_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000061_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000061_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531078.802 5624017.406 284.000 531090.900 5624021.973 284.000 531088.335 5624028.768 284.000 531076.237 5624024.201 284.000 531078.802 5624017.406 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000061_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000061_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531076.237 5624024.201 283.700 531088.335 5624028.768 283.700 531090.900 5624021.973 283.700 531078.802 5624017.406 283.700 531076.237 5624024.201 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000061_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000061_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531078.802 5624017.406 283.700 531090.900 5624021.973 283.700 531090.900 5624021.973 289.287 531078.802 5624017.406 289.287 531078.802 5624017.406 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000061_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000061_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531090.900 5624021.973 283.700 531088.335 5624028.768 283.700 531088.335 5624028.768 289.287 531089.617 5624025.370 293.587 531090.900 5624021.973 289.287 531090.900 5624021.973 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000061_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000061_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531088.335 5624028.768 283.700 531076.237 5624024.201 283.700 531076.237 5624024.201 289.287 531088.335 5624028.768 289.287 531088.335 5624028.768 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000061_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000061_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531076.237 5624024.201 283.700 531078.802 5624017.406 283.700 531078.802 5624017.406 289.287 531077.520 5624020.804 293.587 531076.237 5624024.201 289.287 531076.237 5624024.201 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000061_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000061_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531078.802 5624017.406 289.287 531090.900 5624021.973 289.287 531089.617 5624025.370 293.587 531077.520 5624020.804 293.587 531078.802 5624017.406 289.287</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000061_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000061_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531088.335 5624028.768 289.287 531076.237 5624024.201 289.287 531077.520 5624020.804 293.587 531089.617 5624025.370 293.587 531088.335 5624028.768 289.287</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>46</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000062">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000062</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_2000</bldg:function>
      <bldg:roofType>2100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">5.356</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000062_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000062_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000062_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000062_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000062_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000062_p6"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531078.970 5624016.719 284.000 531080.612 5624008.069 284.000 531089.143 5624009.690 284.000 531087.500 5624018.339 284.000 531078.970 5624016.719 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000062_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000062_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531087.500 5624018.339 283.700 531089.143 5624009.690 283.700 531080.612 5624008.069 283.700 531078.970 5624016.719 283.700 531087.500 5624018.339 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000062_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000062_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531078.970 5624016.719 283.700 531080.612 5624008.069 283.700 531080.612 5624008.069 287.073 531078.970 5624016.719 287.073 531078.970 5624016.719 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000062_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000062_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531080.612 5624008.069 283.700 531089.143 5624009.690 283.700 531089.143 5624009.690 289.056 531080.612 5624008.069 287.073 531080.612 5624008.069 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000062_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000062_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531089.143 5624009.690 283.700 531087.500 5624018.339 283.700 531087.500 5624018.339 289.056 531089.143 5624009.690 289.056 531089.143 5624009.690 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000062_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000062_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531087.500 5624018.339 283.700 531078.970 5624016.719 283.700 531078.970 5624016.719 287.073 531087.500 5624018.339 289.056 531087.500 5624018.339 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000062_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000062_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531078.970 5624016.719 287.073 531080.612 5624008.069 287.073 531089.143 5624009.690 289.056 531087.500 5624018.339 289.056 531078.970 5624016.719 287.073</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>47</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000063">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000063</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">13.547</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000063_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000063_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000063_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000063_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000063_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000063_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000063_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531080.664 5624007.309 284.000 531080.242 5623993.771 284.000 531088.391 5623993.517 284.000 531088.813 5624007.055 284.000 531080.664 5624007.309 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000063_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000063_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531088.813 5624007.055 283.700 531088.391 5623993.517 283.700 531080.242 5623993.771 283.700 531080.664 5624007.309 283.700 531088.813 5624007.055 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000063_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000063_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531080.664 5624007.309 283.700 531080.242 5623993.771 283.700 531080.242 5623993.771 292.710 531080.664 5624007.309 292.710 531080.664 5624007.309 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000063_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000063_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531080.242 5623993.771 283.700 531088.391 5623993.517 283.700 531088.391 5623993.517 292.710 531084.316 5623993.644 297.247 531080.242 5623993.771 292.710 531080.242 5623993.771 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000063_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000063_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531088.391 5623993.517 283.700 531088.813 5624007.055 283.700 531088.813 5624007.055 292.710 531088.391 5623993.517 292.710 531088.391 5623993.517 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000063_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000063_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531088.813 5624007.055 283.700 531080.664 5624007.309 283.700 531080.664 5624007.309 292.710 531084.739 5624007.182 297.247 531088.813 5624007.055 292.710 531088.813 5624007.055 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000063_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000063_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531080.664 5624007.309 292.710 531080.242 5623993.771 292.710 531084.316 5623993.644 297.247 531084.739 5624007.182 297.247 531080.664 5624007.309 292.710</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000063_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000063_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531088.391 5623993.517 292.710 531088.813 5624007.055 292.710 531084.739 5624007.182 297.247 531084.316 5623993.644 297.247 531088.391 5623993.517 292.710</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>48</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000064">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000064</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">11.229</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000064_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000064_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000064_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000064_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000064_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000064_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000064_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531077.624 5623984.089 284.000 531089.895 5623980.609 284.000 531092.418 5623989.503 284.000 531080.146 5623992.983 284.000 531077.624 5623984.089 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000064_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000064_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531080.146 5623992.983 283.700 531092.418 5623989.503 283.700 531089.895 5623980.609 283.700 531077.624 5623984.089 283.700 531080.146 5623992.983 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000064_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000064_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531077.624 5623984.089 283.700 531089.895 5623980.609 283.700 531089.895 5623980.609 289.715 531077.624 5623984.089 289.715 531077.624 5623984.089 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000064_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000064_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531089.895 5623980.609 283.700 531092.418 5623989.503 283.700 531092.418 5623989.503 289.715 531091.157 5623985.056 294.929 531089.895 5623980.609 289.715 531089.895 5623980.609 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000064_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000064_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531092.418 5623989.503 283.700 531080.146 5623992.983 283.700 531080.146 5623992.983 289.715 531092.418 5623989.503 289.715 531092.418 5623989.503 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000064_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000064_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531080.146 5623992.983 283.700 531077.624 5623984.089 283.700 531077.624 5623984.089 289.715 531078.885 5623988.536 294.929 531080.146 5623992.983 289.715 531080.146 5623992.983 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000064_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000064_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531077.624 5623984.089 289.715 531089.895 5623980.609 289.715 531091.157 5623985.056 294.929 531078.885 5623988.536 294.929 531077.624 5623984.089 289.715</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000064_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000064_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531092.418 5623989.503 289.715 531080.146 5623992.983 289.715 531078.885 5623988.536 294.929 531091.157 5623985.056 294.929 531092.418 5623989.503 289.715</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>49</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000065">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000065</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">8.000</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000065_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000065_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000065_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000065_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000065_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000065_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000065_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531074.459 5623977.007 284.000 531087.173 5623971.294 284.000 531090.076 5623977.753 284.000 531077.362 5623983.467 284.000 531074.459 5623977.007 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000065_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000065_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531077.362 5623983.467 283.700 531090.076 5623977.753 283.700 531087.173 5623971.294 283.700 531074.459 5623977.007 283.700 531077.362 5623983.467 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000065_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000065_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531074.459 5623977.007 283.700 531087.173 5623971.294 283.700 531087.173 5623971.294 287.729 531074.459 5623977.007 287.729 531074.459 5623977.007 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000065_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000065_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531087.173 5623971.294 283.700 531090.076 5623977.753 283.700 531090.076 5623977.753 287.729 531088.624 5623974.524 291.700 531087.173 5623971.294 287.729 531087.173 5623971.294 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000065_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000065_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531090.076 5623977.753 283.700 531077.362 5623983.467 283.700 531077.362 5623983.467 287.729 531090.076 5623977.753 287.729 531090.076 5623977.753 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000065_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000065_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531077.362 5623983.467 283.700 531074.459 5623977.007 283.700 531074.459 5623977.007 287.729 531075.911 5623980.237 291.700 531077.362 5623983.467 287.729 531077.362 5623983.467 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000065_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000065_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531074.459 5623977.007 287.729 531087.173 5623971.294 287.729 531088.624 5623974.524 291.700 531075.911 5623980.237 291.700 531074.459 5623977.007 287.729</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000065_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000065_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531090.076 5623977.753 287.729 531077.362 5623983.467 287.729 531075.911 5623980.237 291.700 531088.624 5623974.524 291.700 531090.076 5623977.753 287.729</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>50</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000066">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000066</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">8.570</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000066_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000066_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000066_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000066_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000066_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000066_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000066_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531070.339 5623970.424 284.000 531081.331 5623963.522 284.000 531085.107 5623969.536 284.000 531074.115 5623976.438 284.000 531070.339 5623970.424 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000066_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000066_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531074.115 5623976.438 283.700 531085.107 5623969.536 283.700 531081.331 5623963.522 283.700 531070.339 5623970.424 283.700 531074.115 5623976.438 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000066_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000066_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531070.339 5623970.424 283.700 531081.331 5623963.522 283.700 531081.331 5623963.522 288.685 531070.339 5623970.424 288.685 531070.339 5623970.424 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000066_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000066_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531081.331 5623963.522 283.700 531085.107 5623969.536 283.700 531085.107 5623969.536 288.685 531083.219 5623966.529 292.270 531081.331 5623963.522 288.685 531081.331 5623963.522 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000066_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000066_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531085.107 5623969.536 283.700 531074.115 5623976.438 283.700 531074.115 5623976.438 288.685 531085.107 5623969.536 288.685 531085.107 5623969.536 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000066_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000066_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531074.115 5623976.438 283.700 531070.339 5623970.424 283.700 531070.339 5623970.424 288.685 531072.227 5623973.431 292.270 531074.115 5623976.438 288.685 531074.115 5623976.438 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000066_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000066_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531070.339 5623970.424 288.685 531081.331 5623963.522 288.685 531083.219 5623966.529 292.270 531072.227 5623973.431 292.270 531070.339 5623970.424 288.685</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000066_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000066_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531085.107 5623969.536 288.685 531074.115 5623976.438 288.685 531072.227 5623973.431 292.270 531083.219 5623966.529 292.270 531085.107 5623969.536 288.685</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>51</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000067">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000067</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">9.083</bldg:measuredHeight>
      <bldg:storeysAboveGround>1</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000067_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000067_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000067_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000067_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000067_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000067_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000067_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531064.610 5623963.592 284.000 531074.082 5623955.577 284.000 531079.410 5623961.874 284.000 531069.938 5623969.889 284.000 531064.610 5623963.592 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000067_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000067_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531069.938 5623969.889 283.700 531079.410 5623961.874 283.700 531074.082 5623955.577 283.700 531064.610 5623963.592 283.700 531069.938 5623969.889 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000067_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000067_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531064.610 5623963.592 283.700 531074.082 5623955.577 283.700 531074.082 5623955.577 288.604 531064.610 5623963.592 288.604 531064.610 5623963.592 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000067_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000067_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531074.082 5623955.577 283.700 531079.410 5623961.874 283.700 531079.410 5623961.874 288.604 531076.746 5623958.726 292.783 531074.082 5623955.577 288.604 531074.082 5623955.577 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000067_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000067_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531079.410 5623961.874 283.700 531069.938 5623969.889 283.700 531069.938 5623969.889 288.604 531079.410 5623961.874 288.604 531079.410 5623961.874 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000067_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000067_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531069.938 5623969.889 283.700 531064.610 5623963.592 283.700 531064.610 5623963.592 288.604 531067.274 5623966.741 292.783 531069.938 5623969.889 288.604 531069.938 5623969.889 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000067_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000067_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531064.610 5623963.592 288.604 531074.082 5623955.577 288.604 531076.746 5623958.726 292.783 531067.274 5623966.741 292.783 531064.610 5623963.592 288.604</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000067_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000067_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531079.410 5623961.874 288.604 531069.938 5623969.889 288.604 531067.274 5623966.741 292.783 531076.746 5623958.726 292.783 531079.410 5623961.874 288.604</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>52</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Grüner Ring</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000068">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000068</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">12.439</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000068_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000068_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000068_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000068_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000068_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000068_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000068_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531069.590 5623950.023 284.000 531076.759 5623942.836 284.000 531083.342 5623949.402 284.000 531076.173 5623956.590 284.000 531069.590 5623950.023 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000068_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000068_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531076.173 5623956.590 283.700 531083.342 5623949.402 283.700 531076.759 5623942.836 283.700 531069.590 5623950.023 283.700 531076.173 5623956.590 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000068_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000068_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531069.590 5623950.023 283.700 531076.759 5623942.836 283.700 531076.759 5623942.836 291.301 531069.590 5623950.023 291.301 531069.590 5623950.023 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000068_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000068_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531076.759 5623942.836 283.700 531083.342 5623949.402 283.700 531083.342 5623949.402 291.301 531080.051 5623946.119 296.139 531076.759 5623942.836 291.301 531076.759 5623942.836 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000068_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000068_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531083.342 5623949.402 283.700 531076.173 5623956.590 283.700 531076.173 5623956.590 291.301 531083.342 5623949.402 291.301 531083.342 5623949.402 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000068_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000068_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531076.173 5623956.590 283.700 531069.590 5623950.023 283.700 531069.590 5623950.023 291.301 531072.881 5623953.306 296.139 531076.173 5623956.590 291.301 531076.173 5623956.590 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000068_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000068_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531069.590 5623950.023 291.301 531076.759 5623942.836 291.301 531080.051 5623946.119 296.139 531072.881 5623953.306 296.139 531069.590 5623950.023 291.301</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000068_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000068_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531083.342 5623949.402 291.301 531076.173 5623956.590 291.301 531072.881 5623953.306 296.139 531080.051 5623946.119 296.139 531083.342 5623949.402 291.301</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>1</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Töpferweg</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <bldg:Building gml:id="DEHE000000000069">
      <core:creationDate>2024-03-18</core:creationDate>
      <core:externalReference>
        <core:informationSystem>http://repository.gdi-de.org/schemas/adv/citygml/fdv/art.htm#_9100</core:informationSystem>
        <core:externalObject>
          <core:name>DEHE000000000069</core:name>
        </core:externalObject>
      </core:externalReference>
      <gen:stringAttribute name="Gemeindeschluessel">
        <gen:value>06999001</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleDachhoehe">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleLage">
        <gen:value>1000</gen:value>
      </gen:stringAttribute>
      <gen:stringAttribute name="DatenquelleBodenhoehe">
        <gen:value>1100</gen:value>
      </gen:stringAttribute>
      <bldg:function>31001_1010</bldg:function>
      <bldg:roofType>3100</bldg:roofType>
      <bldg:measuredHeight uom="urn:adv:uom:m">12.699</bldg:measuredHeight>
      <bldg:storeysAboveGround>2</bldg:storeysAboveGround>
      <bldg:lod2Solid>
        <gml:Solid>
          <gml:exterior>
            <gml:CompositeSurface>
              <gml:surfaceMember xlink:href="#DEHE000000000069_p1"/>
              <gml:surfaceMember xlink:href="#DEHE000000000069_p2"/>
              <gml:surfaceMember xlink:href="#DEHE000000000069_p3"/>
              <gml:surfaceMember xlink:href="#DEHE000000000069_p4"/>
              <gml:surfaceMember xlink:href="#DEHE000000000069_p5"/>
              <gml:surfaceMember xlink:href="#DEHE000000000069_p6"/>
              <gml:surfaceMember xlink:href="#DEHE000000000069_p7"/>
            </gml:CompositeSurface>
          </gml:exterior>
        </gml:Solid>
      </bldg:lod2Solid>
      <bldg:lod2TerrainIntersection>
        <gml:MultiCurve>
          <gml:curveMember>
            <gml:LineString>
              <gml:posList srsDimension="3">531085.853 5624059.085 284.000 531074.888 5624052.517 284.000 531079.070 5624045.534 284.000 531090.035 5624052.102 284.000 531085.853 5624059.085 284.000</gml:posList>
            </gml:LineString>
          </gml:curveMember>
        </gml:MultiCurve>
      </bldg:lod2TerrainIntersection>
      <bldg:boundedBy>
        <bldg:GroundSurface gml:id="DEHE000000000069_s1">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000069_p1">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531090.035 5624052.102 283.700 531079.070 5624045.534 283.700 531074.888 5624052.517 283.700 531085.853 5624059.085 283.700 531090.035 5624052.102 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:GroundSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000069_s2">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000069_p2">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531085.853 5624059.085 283.700 531074.888 5624052.517 283.700 531074.888 5624052.517 291.962 531085.853 5624059.085 291.962 531085.853 5624059.085 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000069_s3">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000069_p3">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531074.888 5624052.517 283.700 531079.070 5624045.534 283.700 531079.070 5624045.534 291.962 531076.979 5624049.026 296.399 531074.888 5624052.517 291.962 531074.888 5624052.517 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000069_s4">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000069_p4">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531079.070 5624045.534 283.700 531090.035 5624052.102 283.700 531090.035 5624052.102 291.962 531079.070 5624045.534 291.962 531079.070 5624045.534 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:WallSurface gml:id="DEHE000000000069_s5">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000069_p5">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531090.035 5624052.102 283.700 531085.853 5624059.085 283.700 531085.853 5624059.085 291.962 531087.944 5624055.593 296.399 531090.035 5624052.102 291.962 531090.035 5624052.102 283.700</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:WallSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000069_s6">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000069_p6">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531085.853 5624059.085 291.962 531074.888 5624052.517 291.962 531076.979 5624049.026 296.399 531087.944 5624055.593 296.399 531085.853 5624059.085 291.962</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:boundedBy>
        <bldg:RoofSurface gml:id="DEHE000000000069_s7">
          <core:creationDate>2024-03-18</core:creationDate>
          <bldg:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon gml:id="DEHE000000000069_p7">
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531079.070 5624045.534 291.962 531090.035 5624052.102 291.962 531087.944 5624055.593 296.399 531076.979 5624049.026 296.399 531079.070 5624045.534 291.962</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </bldg:lod2MultiSurface>
        </bldg:RoofSurface>
      </bldg:boundedBy>
      <bldg:address>
        <core:Address>
          <core:xalAddress>
            <xAL:AddressDetails>
              <xAL:Country>
                <xAL:CountryName>Germany</xAL:CountryName>
                <xAL:Locality Type="Town">
                  <xAL:LocalityName>Grünwörth</xAL:LocalityName>
                  <xAL:Thoroughfare Type="Street">
                    <xAL:ThoroughfareNumber>2</xAL:ThoroughfareNumber>
                    <xAL:ThoroughfareName>Mühlenstraße</xAL:ThoroughfareName>
                  </xAL:Thoroughfare>
                </xAL:Locality>
              </xAL:Country>
            </xAL:AddressDetails>
          </core:xalAddress>
        </core:Address>
      </bldg:address>
    </bldg:Building>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <tran:Square gml:id="way1">
      <gml:name>Marktplatz</gml:name>
      <tran:trafficArea>
        <tran:TrafficArea gml:id="way1_area1">
          <tran:function>2</tran:function>
          <tran:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531017.160 5624019.419 284.000 531014.342 5624020.830 284.000 531011.497 5624021.964 284.000 531008.646 5624022.868 284.000 531005.787 5624023.572 284.000 531002.904 5624024.085 284.000 530999.982 5624024.387 284.000 530997.016 5624024.441 284.000 530994.021 5624024.200 284.000 530991.031 5624023.615 284.000 530988.099 5624022.653 284.000 530985.290 5624021.297 284.000 530982.669 5624019.554 284.000 530978.236 5624015.069 284.000 530977.084 5624013.406 284.000 530976.066 5624011.652 284.000 530975.185 5624009.819 284.000 530974.442 5624007.920 284.000 530973.839 5624005.967 284.000 530973.376 5624003.969 284.000 530973.055 5624001.936 284.000 530972.880 5623999.876 284.000 530972.853 5623997.801 284.000 530972.981 5623995.720 284.000 530973.269 5623993.646 284.000 530973.722 5623991.593 284.000 530976.277 5623985.467 284.000 530977.395 5623983.774 284.000 530978.665 5623982.193 284.000 530980.078 5623980.743 284.000 530981.621 5623979.440 284.000 530983.278 5623978.298 284.000 530985.030 5623977.328 284.000 530986.856 5623976.537 284.000 530988.734 5623975.927 284.000 530990.642 5623975.494 284.000 530992.559 5623975.232 284.000 530994.467 5623975.129 284.000 530996.350 5623975.169 284.000 531002.254 5623976.101 284.000 531003.693 5623976.485 284.000 531005.102 5623976.910 284.000 531006.488 5623977.370 284.000 531007.855 5623977.860 284.000 531009.209 5623978.379 284.000 531010.556 5623978.927 284.000 531011.900 5623979.508 284.000 531013.244 5623980.127 284.000 531014.590 5623980.790 284.000 531015.936 5623981.507 284.000 531017.280 5623982.286 284.000 531018.615 5623983.137 284.000 531023.521 5623987.270 284.000 531025.160 5623989.239 284.000 531026.581 5623991.420 284.000 531027.730 5623993.791 284.000 531028.559 5623996.314 284.000 531029.031 5623998.942 284.000 531029.124 5624001.618 284.000 531028.832 5624004.282 284.000 531028.165 5624006.873 284.000 531027.150 5624009.339 284.000 531025.826 5624011.633 284.000 531024.241 5624013.724 284.000 531022.448 5624015.592 284.000 531017.160 5624019.419 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </tran:lod2MultiSurface>
        </tran:TrafficArea>
      </tran:trafficArea>
    </tran:Square>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <tran:Road gml:id="way2">
      <gml:name>Grüner Ring</gml:name>
      <tran:trafficArea>
        <tran:TrafficArea gml:id="way2_area1">
          <tran:function>1</tran:function>
          <tran:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531052.816 5624047.744 284.000 531044.243 5624052.998 284.000 531035.437 5624057.103 284.000 531026.573 5624060.277 284.000 531017.690 5624062.690 284.000 531008.738 5624064.408 284.000 530999.650 5624065.376 284.000 530990.408 5624065.441 284.000 530981.081 5624064.402 284.000 530971.837 5624062.074 284.000 530962.923 5624058.344 284.000 530954.612 5624053.202 284.000 530947.161 5624046.747 284.000 530952.068 5624043.480 284.000 530958.884 5624049.232 284.000 530966.453 5624053.801 284.000 530974.546 5624057.108 284.000 530982.921 5624059.166 284.000 530991.364 5624060.077 284.000 530999.729 5624060.006 284.000 531007.956 5624059.130 284.000 531016.062 5624057.584 284.000 531024.104 5624055.418 284.000 531032.129 5624052.577 284.000 531040.106 5624048.913 284.000 531047.891 5624044.236 284.000 531052.816 5624047.744 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530942.946 5624042.015 284.000 530939.516 5624037.353 284.000 530936.492 5624032.398 284.000 530933.885 5624027.194 284.000 530931.700 5624021.781 284.000 530929.943 5624016.196 284.000 530928.615 5624010.473 284.000 530927.723 5624004.644 284.000 530927.277 5623998.738 284.000 530927.290 5623992.788 284.000 530927.778 5623986.830 284.000 530928.762 5623980.905 284.000 530930.259 5623975.063 284.000 530936.055 5623976.877 284.000 530934.651 5623982.280 284.000 530933.726 5623987.761 284.000 530933.263 5623993.274 284.000 530933.245 5623998.781 284.000 530933.655 5624004.247 284.000 530934.480 5624009.641 284.000 530935.713 5624014.936 284.000 530937.346 5624020.101 284.000 530939.377 5624025.106 284.000 530941.803 5624029.915 284.000 530944.618 5624034.490 284.000 530947.811 5624038.790 284.000 530942.946 5624042.015 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530932.513 5623968.808 284.000 530935.560 5623962.547 284.000 530939.306 5623956.669 284.000 530943.725 5623951.282 284.000 530948.760 5623946.489 284.000 530954.331 5623942.378 284.000 530960.337 5623939.018 284.000 530966.660 5623936.445 284.000 530973.175 5623934.666 284.000 530979.761 5623933.650 284.000 530986.311 5623933.337 284.000 530992.738 5623933.643 284.000 530998.986 5623934.467 284.000 530998.216 5623939.706 284.000 530992.588 5623939.026 284.000 530986.807 5623938.811 284.000 530980.926 5623939.148 284.000 530975.019 5623940.106 284.000 530969.182 5623941.736 284.000 530963.516 5623944.061 284.000 530958.130 5623947.076 284.000 530953.124 5623950.749 284.000 530948.585 5623955.023 284.000 530944.584 5623959.823 284.000 530941.168 5623965.059 284.000 530938.364 5623970.641 284.000 530932.513 5623968.808 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531004.776 5623935.645 284.000 531008.985 5623936.724 284.000 531013.100 5623937.938 284.000 531017.136 5623939.264 284.000 531021.112 5623940.686 284.000 531025.048 5623942.200 284.000 531028.962 5623943.807 284.000 531032.869 5623945.520 284.000 531036.779 5623947.358 284.000 531040.694 5623949.347 284.000 531044.606 5623951.515 284.000 531048.501 5623953.896 284.000 531052.351 5623956.519 284.000 531048.153 5623960.160 284.000 531044.585 5623957.722 284.000 531040.975 5623955.513 284.000 531037.347 5623953.502 284.000 531033.718 5623951.659 284.000 531030.093 5623949.958 284.000 531026.471 5623948.372 284.000 531022.842 5623946.886 284.000 531019.192 5623945.486 284.000 531015.504 5623944.172 284.000 531011.758 5623942.950 284.000 531007.937 5623941.833 284.000 531004.027 5623940.845 284.000 531004.776 5623935.645 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531057.366 5623960.455 284.000 531062.866 5623965.700 284.000 531067.819 5623971.695 284.000 531072.006 5623978.411 284.000 531075.220 5623985.751 284.000 531077.285 5623993.560 284.000 531078.080 5624001.636 284.000 531077.554 5624009.748 284.000 531075.729 5624017.661 284.000 531072.695 5624025.160 284.000 531068.604 5624032.070 284.000 531063.646 5624038.270 284.000 531058.026 5624043.697 284.000 531053.120 5624040.231 284.000 531058.264 5624035.299 284.000 531062.814 5624029.665 284.000 531066.584 5624023.383 284.000 531069.400 5624016.561 284.000 531071.126 5624009.354 284.000 531071.676 5624001.955 284.000 531071.026 5623994.576 284.000 531069.219 5623987.426 284.000 531066.360 5623980.689 284.000 531062.603 5623974.510 284.000 531058.135 5623968.980 284.000 531053.153 5623964.130 284.000 531057.366 5623960.455 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </tran:lod2MultiSurface>
        </tran:TrafficArea>
      </tran:trafficArea>
      <tran:trafficArea>
        <tran:TrafficArea gml:id="way2_area2">
          <tran:function>2</tran:function>
          <tran:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531047.891 5624044.236 284.000 531040.106 5624048.913 284.000 531032.129 5624052.577 284.000 531024.104 5624055.418 284.000 531016.062 5624057.584 284.000 531007.956 5624059.130 284.000 530999.729 5624060.006 284.000 530991.364 5624060.077 284.000 530982.921 5624059.166 284.000 530974.546 5624057.108 284.000 530966.453 5624053.801 284.000 530958.884 5624049.232 284.000 530952.068 5624043.480 284.000 530953.390 5624042.569 284.000 530960.033 5624048.135 284.000 530967.401 5624052.554 284.000 530975.272 5624055.749 284.000 530983.413 5624057.736 284.000 530991.619 5624058.614 284.000 530999.749 5624058.542 284.000 531007.744 5624057.691 284.000 531015.622 5624056.191 284.000 531023.439 5624054.091 284.000 531031.238 5624051.337 284.000 531038.993 5624047.791 284.000 531046.564 5624043.266 284.000 531047.891 5624044.236 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530947.811 5624038.790 284.000 530944.618 5624034.490 284.000 530941.803 5624029.915 284.000 530939.377 5624025.106 284.000 530937.346 5624020.101 284.000 530935.713 5624014.936 284.000 530934.480 5624009.641 284.000 530933.655 5624004.247 284.000 530933.245 5623998.781 284.000 530933.263 5623993.274 284.000 530933.726 5623987.761 284.000 530934.651 5623982.280 284.000 530936.055 5623976.877 284.000 530937.629 5623977.395 284.000 530936.253 5623982.673 284.000 530935.346 5623988.030 284.000 530934.892 5623993.418 284.000 530934.873 5623998.799 284.000 530935.273 5624004.141 284.000 530936.080 5624009.413 284.000 530937.285 5624014.587 284.000 530938.883 5624019.635 284.000 530940.870 5624024.525 284.000 530943.244 5624029.223 284.000 530945.998 5624033.692 284.000 530949.122 5624037.891 284.000 530947.811 5624038.790 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530938.364 5623970.641 284.000 530941.168 5623965.059 284.000 530944.584 5623959.823 284.000 530948.585 5623955.023 284.000 530953.124 5623950.749 284.000 530958.130 5623947.076 284.000 530963.516 5623944.061 284.000 530969.182 5623941.736 284.000 530975.019 5623940.106 284.000 530980.926 5623939.148 284.000 530986.807 5623938.811 284.000 530992.588 5623939.026 284.000 530998.216 5623939.706 284.000 530998.033 5623941.140 284.000 530992.571 5623940.497 284.000 530986.963 5623940.305 284.000 530981.260 5623940.646 284.000 530975.535 5623941.587 284.000 530969.877 5623943.176 284.000 530964.387 5623945.434 284.000 530959.166 5623948.358 284.000 530954.310 5623951.915 284.000 530949.904 5623956.051 284.000 530946.015 5623960.695 284.000 530942.689 5623965.762 284.000 530939.952 5623971.163 284.000 530938.364 5623970.641 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531004.027 5623940.845 284.000 531007.937 5623941.833 284.000 531011.758 5623942.950 284.000 531015.504 5623944.172 284.000 531019.192 5623945.486 284.000 531022.842 5623946.886 284.000 531026.471 5623948.372 284.000 531030.093 5623949.958 284.000 531033.718 5623951.659 284.000 531037.347 5623953.502 284.000 531040.975 5623955.513 284.000 531044.585 5623957.722 284.000 531048.153 5623960.160 284.000 531046.993 5623961.143 284.000 531043.506 5623958.759 284.000 531039.976 5623956.598 284.000 531036.430 5623954.632 284.000 531032.882 5623952.832 284.000 531029.338 5623951.169 284.000 531025.797 5623949.620 284.000 531022.249 5623948.167 284.000 531018.681 5623946.800 284.000 531015.074 5623945.516 284.000 531011.411 5623944.322 284.000 531007.674 5623943.233 284.000 531003.850 5623942.270 284.000 531004.027 5623940.845 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531053.153 5623964.130 284.000 531058.135 5623968.980 284.000 531062.603 5623974.510 284.000 531066.360 5623980.689 284.000 531069.219 5623987.426 284.000 531071.026 5623994.576 284.000 531071.676 5624001.955 284.000 531071.126 5624009.354 284.000 531069.400 5624016.561 284.000 531066.584 5624023.383 284.000 531062.814 5624029.665 284.000 531058.264 5624035.299 284.000 531053.120 5624040.231 284.000 531051.799 5624039.272 284.000 531056.811 5624034.473 284.000 531061.247 5624028.991 284.000 531064.926 5624022.879 284.000 531067.680 5624016.240 284.000 531069.376 5624009.225 284.000 531069.929 5624002.022 284.000 531069.315 5623994.833 284.000 531067.575 5623987.864 284.000 531064.810 5623981.293 284.000 531061.168 5623975.263 284.000 531056.832 5623969.861 284.000 531051.990 5623965.121 284.000 531053.153 5623964.130 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531054.176 5624048.687 284.000 531045.385 5624054.103 284.000 531036.350 5624058.332 284.000 531027.255 5624061.599 284.000 531018.139 5624064.081 284.000 531008.952 5624065.847 284.000 530999.626 5624066.840 284.000 530990.141 5624066.904 284.000 530980.569 5624065.828 284.000 530971.085 5624063.424 284.000 530961.944 5624059.574 284.000 530953.430 5624054.271 284.000 530945.806 5624047.618 284.000 530947.161 5624046.747 284.000 530954.612 5624053.202 284.000 530962.923 5624058.344 284.000 530971.837 5624062.074 284.000 530981.081 5624064.402 284.000 530990.408 5624065.441 284.000 530999.650 5624065.376 284.000 531008.738 5624064.408 284.000 531017.690 5624062.690 284.000 531026.573 5624060.277 284.000 531035.437 5624057.103 284.000 531044.243 5624052.998 284.000 531052.816 5624047.744 284.000 531054.176 5624048.687 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530941.603 5624042.874 284.000 530938.112 5624038.115 284.000 530935.035 5624033.059 284.000 530932.381 5624027.750 284.000 530930.157 5624022.229 284.000 530928.368 5624016.534 284.000 530927.015 5624010.699 284.000 530926.106 5624004.755 284.000 530925.650 5623998.734 284.000 530925.660 5623992.667 284.000 530926.154 5623986.592 284.000 530927.152 5623980.550 284.000 530928.671 5623974.592 284.000 530930.259 5623975.063 284.000 530928.762 5623980.905 284.000 530927.778 5623986.830 284.000 530927.290 5623992.788 284.000 530927.277 5623998.738 284.000 530927.723 5624004.644 284.000 530928.615 5624010.473 284.000 530929.943 5624016.196 284.000 530931.700 5624021.781 284.000 530933.885 5624027.194 284.000 530936.492 5624032.398 284.000 530939.516 5624037.353 284.000 530942.946 5624042.015 284.000 530941.603 5624042.874 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530930.910 5623968.332 284.000 530934.022 5623961.880 284.000 530937.859 5623955.822 284.000 530942.392 5623950.270 284.000 530947.565 5623945.330 284.000 530953.294 5623941.097 284.000 530959.474 5623937.641 284.000 530965.980 5623935.000 284.000 530972.685 5623933.180 284.000 530979.461 5623932.149 284.000 530986.197 5623931.845 284.000 530992.805 5623932.178 284.000 530999.225 5623933.045 284.000 530998.986 5623934.467 284.000 530992.738 5623933.643 284.000 530986.311 5623933.337 284.000 530979.761 5623933.650 284.000 530973.175 5623934.666 284.000 530966.660 5623936.445 284.000 530960.337 5623939.018 284.000 530954.331 5623942.378 284.000 530948.760 5623946.489 284.000 530943.725 5623951.282 284.000 530939.306 5623956.669 284.000 530935.560 5623962.547 284.000 530932.513 5623968.808 284.000 530930.910 5623968.332 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531005.009 5623934.234 284.000 531009.294 5623935.338 284.000 531013.485 5623936.577 284.000 531017.597 5623937.931 284.000 531021.648 5623939.382 284.000 531025.658 5623940.926 284.000 531029.646 5623942.565 284.000 531033.628 5623944.311 284.000 531037.612 5623946.184 284.000 531041.601 5623948.211 284.000 531045.589 5623950.420 284.000 531049.558 5623952.845 284.000 531053.481 5623955.516 284.000 531052.351 5623956.519 284.000 531048.501 5623953.896 284.000 531044.606 5623951.515 284.000 531040.694 5623949.347 284.000 531036.779 5623947.358 284.000 531032.869 5623945.520 284.000 531028.962 5623943.807 284.000 531025.048 5623942.200 284.000 531021.112 5623940.686 284.000 531017.136 5623939.264 284.000 531013.100 5623937.938 284.000 531008.985 5623936.724 284.000 531004.776 5623935.645 284.000 531005.009 5623934.234 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531058.500 5623959.441 284.000 531064.142 5623964.792 284.000 531069.229 5623970.912 284.000 531073.536 5623977.772 284.000 531076.849 5623985.275 284.000 531078.987 5623993.263 284.000 531079.826 5624001.528 284.000 531079.310 5624009.834 284.000 531077.461 5624017.940 284.000 531074.372 5624025.625 284.000 531070.196 5624032.708 284.000 531065.128 5624039.063 284.000 531059.380 5624044.627 284.000 531058.026 5624043.697 284.000 531063.646 5624038.270 284.000 531068.604 5624032.070 284.000 531072.695 5624025.160 284.000 531075.729 5624017.661 284.000 531077.554 5624009.748 284.000 531078.080 5624001.636 284.000 531077.285 5623993.560 284.000 531075.220 5623985.751 284.000 531072.006 5623978.411 284.000 531067.819 5623971.695 284.000 531062.866 5623965.700 284.000 531057.366 5623960.455 284.000 531058.500 5623959.441 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </tran:lod2MultiSurface>
        </tran:TrafficArea>
      </tran:trafficArea>
    </tran:Road>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <tran:Road gml:id="way3">
      <gml:name>Mühlenstraße</gml:name>
      <tran:trafficArea>
        <tran:TrafficArea gml:id="way3_area1">
          <tran:function>1</tran:function>
          <tran:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531022.448 5624015.592 284.000 531051.799 5624039.272 284.000 531053.120 5624040.231 284.000 531058.026 5624043.697 284.000 531059.380 5624044.627 284.000 531085.665 5624060.371 284.000 531092.852 5624063.897 284.000 531102.423 5624068.079 284.000 531112.385 5624071.816 284.000 531107.544 5624076.486 284.000 531097.494 5624072.618 284.000 531087.846 5624068.317 284.000 531080.608 5624064.706 284.000 531054.176 5624048.687 284.000 531052.816 5624047.744 284.000 531047.891 5624044.236 284.000 531046.564 5624043.266 284.000 531017.160 5624019.419 284.000 531022.448 5624015.592 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </tran:lod2MultiSurface>
        </tran:TrafficArea>
      </tran:trafficArea>
    </tran:Road>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <tran:Road gml:id="way4">
      <gml:name>Kirchgäßchen</gml:name>
      <tran:trafficArea>
        <tran:TrafficArea gml:id="way4_area1">
          <tran:function>1</tran:function>
          <tran:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530982.669 5624019.554 284.000 530953.390 5624042.569 284.000 530952.068 5624043.480 284.000 530947.161 5624046.747 284.000 530945.806 5624047.618 284.000 530919.522 5624061.744 284.000 530912.355 5624064.671 284.000 530902.836 5624067.952 284.000 530892.968 5624070.630 284.000 530889.392 5624065.360 284.000 530899.123 5624062.784 284.000 530908.519 5624059.602 284.000 530915.598 5624056.748 284.000 530941.603 5624042.874 284.000 530942.946 5624042.015 284.000 530947.811 5624038.790 284.000 530949.122 5624037.891 284.000 530978.236 5624015.069 284.000 530982.669 5624019.554 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </tran:lod2MultiSurface>
        </tran:TrafficArea>
      </tran:trafficArea>
    </tran:Road>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <tran:Road gml:id="way5">
      <gml:name>Färbergasse</gml:name>
      <tran:trafficArea>
        <tran:TrafficArea gml:id="way5_area1">
          <tran:function>1</tran:function>
          <tran:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530973.722 5623991.593 284.000 530937.629 5623977.395 284.000 530936.055 5623976.877 284.000 530930.259 5623975.063 284.000 530928.671 5623974.592 284.000 530899.001 5623968.069 284.000 530891.279 5623967.155 284.000 530881.258 5623966.502 284.000 530871.146 5623966.485 284.000 530872.627 5623960.033 284.000 530882.896 5623960.080 284.000 530893.064 5623960.767 284.000 530900.892 5623961.707 284.000 530930.910 5623968.332 284.000 530932.513 5623968.808 284.000 530938.364 5623970.641 284.000 530939.952 5623971.163 284.000 530976.277 5623985.467 284.000 530973.722 5623991.593 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </tran:lod2MultiSurface>
        </tran:TrafficArea>
      </tran:trafficArea>
    </tran:Road>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <tran:Road gml:id="way6">
      <gml:name>Brückenstraße</gml:name>
      <tran:trafficArea>
        <tran:TrafficArea gml:id="way6_area1">
          <tran:function>1</tran:function>
          <tran:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">530996.350 5623975.169 284.000 530998.033 5623941.140 284.000 530998.216 5623939.706 284.000 530998.986 5623934.467 284.000 530999.225 5623933.045 284.000 531006.077 5623907.612 284.000 531008.674 5623901.386 284.000 531012.590 5623893.570 284.000 531017.199 5623885.997 284.000 531022.702 5623887.621 284.000 531018.147 5623895.117 284.000 531014.283 5623902.856 284.000 531011.726 5623909.023 284.000 531005.009 5623934.234 284.000 531004.776 5623935.645 284.000 531004.027 5623940.845 284.000 531003.850 5623942.270 284.000 531002.254 5623976.101 284.000 530996.350 5623975.169 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </tran:lod2MultiSurface>
        </tran:TrafficArea>
      </tran:trafficArea>
    </tran:Road>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <tran:Road gml:id="way7">
      <gml:name>Töpferweg</gml:name>
      <tran:trafficArea>
        <tran:TrafficArea gml:id="way7_area1">
          <tran:function>1</tran:function>
          <tran:lod2MultiSurface>
            <gml:MultiSurface>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">531018.615 5623983.137 284.000 531046.993 5623961.143 284.000 531048.153 5623960.160 284.000 531052.351 5623956.519 284.000 531053.481 5623955.516 284.000 531072.886 5623936.200 284.000 531077.361 5623930.974 284.000 531082.791 5623924.051 284.000 531087.825 5623916.888 284.000 531092.982 5623920.363 284.000 531087.926 5623927.616 284.000 531082.473 5623934.625 284.000 531077.979 5623939.914 284.000 531058.500 5623959.441 284.000 531057.366 5623960.455 284.000 531053.153 5623964.130 284.000 531051.990 5623965.121 284.000 531023.521 5623987.270 284.000 531018.615 5623983.137 284.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </tran:lod2MultiSurface>
        </tran:TrafficArea>
      </tran:trafficArea>
    </tran:Road>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <luse:LandUse gml:id="land1">
      <gml:name>Altstadt</gml:name>
      <luse:lod2MultiSurface>
        <gml:MultiSurface>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531046.564 5624043.266 284.000 531038.993 5624047.791 284.000 531031.238 5624051.337 284.000 531023.439 5624054.091 284.000 531015.622 5624056.191 284.000 531007.744 5624057.691 284.000 530999.749 5624058.542 284.000 530991.619 5624058.614 284.000 530983.413 5624057.736 284.000 530975.272 5624055.749 284.000 530967.401 5624052.554 284.000 530960.033 5624048.135 284.000 530953.390 5624042.569 284.000 530982.669 5624019.554 284.000 530985.290 5624021.297 284.000 530988.099 5624022.653 284.000 530991.031 5624023.615 284.000 530994.021 5624024.200 284.000 530997.016 5624024.441 284.000 530999.982 5624024.387 284.000 531002.904 5624024.085 284.000 531005.787 5624023.572 284.000 531008.646 5624022.868 284.000 531011.497 5624021.964 284.000 531014.342 5624020.830 284.000 531017.160 5624019.419 284.000 531046.564 5624043.266 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">530949.122 5624037.891 284.000 530945.998 5624033.692 284.000 530943.244 5624029.223 284.000 530940.870 5624024.525 284.000 530938.883 5624019.635 284.000 530937.285 5624014.587 284.000 530936.080 5624009.413 284.000 530935.273 5624004.141 284.000 530934.873 5623998.799 284.000 530934.892 5623993.418 284.000 530935.346 5623988.030 284.000 530936.253 5623982.673 284.000 530937.629 5623977.395 284.000 530973.722 5623991.593 284.000 530973.269 5623993.646 284.000 530972.981 5623995.720 284.000 530972.853 5623997.801 284.000 530972.880 5623999.876 284.000 530973.055 5624001.936 284.000 530973.376 5624003.969 284.000 530973.839 5624005.967 284.000 530974.442 5624007.920 284.000 530975.185 5624009.819 284.000 530976.066 5624011.652 284.000 530977.084 5624013.406 284.000 530978.236 5624015.069 284.000 530949.122 5624037.891 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">530939.952 5623971.163 284.000 530942.689 5623965.762 284.000 530946.015 5623960.695 284.000 530949.904 5623956.051 284.000 530954.310 5623951.915 284.000 530959.166 5623948.358 284.000 530964.387 5623945.434 284.000 530969.877 5623943.176 284.000 530975.535 5623941.587 284.000 530981.260 5623940.646 284.000 530986.963 5623940.305 284.000 530992.571 5623940.497 284.000 530998.033 5623941.140 284.000 530996.350 5623975.169 284.000 530994.467 5623975.129 284.000 530992.559 5623975.232 284.000 530990.642 5623975.494 284.000 530988.734 5623975.927 284.000 530986.856 5623976.537 284.000 530985.030 5623977.328 284.000 530983.278 5623978.298 284.000 530981.621 5623979.440 284.000 530980.078 5623980.743 284.000 530978.665 5623982.193 284.000 530977.395 5623983.774 284.000 530976.277 5623985.467 284.000 530939.952 5623971.163 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531003.850 5623942.270 284.000 531007.674 5623943.233 284.000 531011.411 5623944.322 284.000 531015.074 5623945.516 284.000 531018.681 5623946.800 284.000 531022.249 5623948.167 284.000 531025.797 5623949.620 284.000 531029.338 5623951.169 284.000 531032.882 5623952.832 284.000 531036.430 5623954.632 284.000 531039.976 5623956.598 284.000 531043.506 5623958.759 284.000 531046.993 5623961.143 284.000 531018.615 5623983.137 284.000 531017.280 5623982.286 284.000 531015.936 5623981.507 284.000 531014.590 5623980.790 284.000 531013.244 5623980.127 284.000 531011.900 5623979.508 284.000 531010.556 5623978.927 284.000 531009.209 5623978.379 284.000 531007.855 5623977.860 284.000 531006.488 5623977.370 284.000 531005.102 5623976.910 284.000 531003.693 5623976.485 284.000 531002.254 5623976.101 284.000 531003.850 5623942.270 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531051.990 5623965.121 284.000 531056.832 5623969.861 284.000 531061.168 5623975.263 284.000 531064.810 5623981.293 284.000 531067.575 5623987.864 284.000 531069.315 5623994.833 284.000 531069.929 5624002.022 284.000 531069.376 5624009.225 284.000 531067.680 5624016.240 284.000 531064.926 5624022.879 284.000 531061.247 5624028.991 284.000 531056.811 5624034.473 284.000 531051.799 5624039.272 284.000 531022.448 5624015.592 284.000 531024.241 5624013.724 284.000 531025.826 5624011.633 284.000 531027.150 5624009.339 284.000 531028.165 5624006.873 284.000 531028.832 5624004.282 284.000 531029.124 5624001.618 284.000 531029.031 5623998.942 284.000 531028.559 5623996.314 284.000 531027.730 5623993.791 284.000 531026.581 5623991.420 284.000 531025.160 5623989.239 284.000 531023.521 5623987.270 284.000 531051.990 5623965.121 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </luse:lod2MultiSurface>
    </luse:LandUse>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <luse:LandUse gml:id="land2">
      <gml:name>Gärten</gml:name>
      <luse:lod2MultiSurface>
        <gml:MultiSurface>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531080.608 5624064.706 284.000 531067.646 5624073.566 284.000 531054.137 5624080.401 284.000 531040.476 5624085.597 284.000 531026.782 5624089.485 284.000 531012.987 5624092.214 284.000 530998.971 5624093.703 284.000 530984.701 5624093.680 284.000 530970.317 5624091.785 284.000 530956.145 5624087.704 284.000 530942.640 5624081.275 284.000 530930.292 5624072.543 284.000 530919.522 5624061.744 284.000 530945.806 5624047.618 284.000 530953.430 5624054.271 284.000 530961.944 5624059.574 284.000 530971.085 5624063.424 284.000 530980.569 5624065.828 284.000 530990.141 5624066.904 284.000 530999.626 5624066.840 284.000 531008.952 5624065.847 284.000 531018.139 5624064.081 284.000 531027.255 5624061.599 284.000 531036.350 5624058.332 284.000 531045.385 5624054.103 284.000 531054.176 5624048.687 284.000 531080.608 5624064.706 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">530915.598 5624056.748 284.000 530911.341 5624050.420 284.000 530907.582 5624043.761 284.000 530904.330 5624036.820 284.000 530901.590 5624029.640 284.000 530899.366 5624022.261 284.000 530897.662 5624014.720 284.000 530896.486 5624007.051 284.000 530895.846 5623999.289 284.000 530895.759 5623991.467 284.000 530896.241 5623983.626 284.000 530897.315 5623975.809 284.000 530899.001 5623968.069 284.000 530928.671 5623974.592 284.000 530927.152 5623980.550 284.000 530926.154 5623986.592 284.000 530925.660 5623992.667 284.000 530925.650 5623998.734 284.000 530926.106 5624004.755 284.000 530927.015 5624010.699 284.000 530928.368 5624016.534 284.000 530930.157 5624022.229 284.000 530932.381 5624027.750 284.000 530935.035 5624033.059 284.000 530938.112 5624038.115 284.000 530941.603 5624042.874 284.000 530915.598 5624056.748 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">530900.892 5623961.707 284.000 530905.110 5623951.278 284.000 530910.619 5623941.440 284.000 530917.382 5623932.415 284.000 530925.306 5623924.420 284.000 530934.239 5623917.648 284.000 530943.972 5623912.243 284.000 530954.264 5623908.279 284.000 530964.859 5623905.757 284.000 530975.511 5623904.597 284.000 530986.017 5623904.653 284.000 530996.230 5623905.729 284.000 531006.077 5623907.612 284.000 530999.225 5623933.045 284.000 530992.805 5623932.178 284.000 530986.197 5623931.845 284.000 530979.461 5623932.149 284.000 530972.685 5623933.180 284.000 530965.980 5623935.000 284.000 530959.474 5623937.641 284.000 530953.294 5623941.097 284.000 530947.565 5623945.330 284.000 530942.392 5623950.270 284.000 530937.859 5623955.822 284.000 530934.022 5623961.880 284.000 530930.910 5623968.332 284.000 530900.892 5623961.707 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531077.979 5623939.914 284.000 531086.280 5623947.024 284.000 531093.922 5623955.233 284.000 531100.584 5623964.542 284.000 531105.940 5623974.854 284.000 531109.698 5623985.973 284.000 531111.640 5623997.621 284.000 531111.641 5624009.463 284.000 531109.691 5624021.144 284.000 531105.888 5624032.325 284.000 531100.430 5624042.717 284.000 531093.587 5624052.107 284.000 531085.665 5624060.371 284.000 531059.380 5624044.627 284.000 531065.128 5624039.063 284.000 531070.196 5624032.708 284.000 531074.372 5624025.625 284.000 531077.461 5624017.940 284.000 531079.310 5624009.834 284.000 531079.826 5624001.528 284.000 531078.987 5623993.263 284.000 531076.849 5623985.275 284.000 531073.536 5623977.772 284.000 531069.229 5623970.912 284.000 531064.142 5623964.792 284.000 531058.500 5623959.441 284.000 531077.979 5623939.914 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </luse:lod2MultiSurface>
    </luse:LandUse>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:PlantCover gml:id="green3">
      <gml:name>Bürgerpark</gml:name>
      <veg:lod2MultiSurface>
        <gml:MultiSurface>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531011.726 5623909.023 284.000 531017.062 5623910.550 284.000 531022.301 5623912.214 284.000 531027.462 5623913.996 284.000 531032.565 5623915.886 284.000 531037.629 5623917.881 284.000 531042.675 5623919.988 284.000 531047.716 5623922.222 284.000 531052.761 5623924.604 284.000 531057.812 5623927.161 284.000 531062.861 5623929.924 284.000 531067.895 5623932.926 284.000 531072.886 5623936.200 284.000 531053.481 5623955.516 284.000 531049.558 5623952.845 284.000 531045.589 5623950.420 284.000 531041.601 5623948.211 284.000 531037.612 5623946.184 284.000 531033.628 5623944.311 284.000 531029.646 5623942.565 284.000 531025.658 5623940.926 284.000 531021.648 5623939.382 284.000 531017.597 5623937.931 284.000 531013.485 5623936.577 284.000 531009.294 5623935.338 284.000 531005.009 5623934.234 284.000 531011.726 5623909.023 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
              <gml:interior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531022.307 5623928.873 284.000 531023.307 5623931.547 284.000 531025.514 5623933.925 284.000 531028.718 5623935.818 284.000 531032.641 5623937.192 284.000 531036.924 5623938.111 284.000 531041.132 5623938.651 284.000 531044.807 5623938.815 284.000 531047.556 5623938.522 284.000 531049.117 5623937.645 284.000 531049.383 5623936.095 284.000 531048.375 5623933.890 284.000 531046.212 5623931.201 284.000 531043.088 5623928.335 284.000 531039.264 5623925.694 284.000 531035.072 5623923.696 284.000 531030.902 5623922.681 284.000 531027.182 5623922.829 284.000 531024.323 5623924.102 284.000 531022.644 5623926.249 284.000 531022.307 5623928.873 284.000</gml:posList>
                </gml:LinearRing>
              </gml:interior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </veg:lod2MultiSurface>
    </veg:PlantCover>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:PlantCover gml:id="green4">
      <gml:name>Wall</gml:name>
      <veg:lod2MultiSurface>
        <gml:MultiSurface>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531087.846 5624068.317 284.000 531073.767 5624078.227 284.000 531059.025 5624085.849 284.000 531044.096 5624091.617 284.000 531029.128 5624095.915 284.000 531014.051 5624098.920 284.000 530998.728 5624100.545 284.000 530983.125 5624100.481 284.000 530967.403 5624098.321 284.000 530951.940 5624093.713 284.000 530937.256 5624086.487 284.000 530923.906 5624076.711 284.000 530912.355 5624064.671 284.000 530919.522 5624061.744 284.000 530930.292 5624072.543 284.000 530942.640 5624081.275 284.000 530956.145 5624087.704 284.000 530970.317 5624091.785 284.000 530984.701 5624093.680 284.000 530998.971 5624093.703 284.000 531012.987 5624092.214 284.000 531026.782 5624089.485 284.000 531040.476 5624085.597 284.000 531054.137 5624080.401 284.000 531067.646 5624073.566 284.000 531080.608 5624064.706 284.000 531087.846 5624068.317 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">530908.519 5624059.602 284.000 530904.182 5624052.954 284.000 530900.349 5624045.981 284.000 530897.028 5624038.728 284.000 530894.224 5624031.239 284.000 530891.941 5624023.552 284.000 530890.183 5624015.703 284.000 530888.957 5624007.726 284.000 530888.272 5623999.653 284.000 530888.143 5623991.519 284.000 530888.588 5623983.361 284.000 530889.626 5623975.224 284.000 530891.279 5623967.155 284.000 530899.001 5623968.069 284.000 530897.315 5623975.809 284.000 530896.241 5623983.626 284.000 530895.759 5623991.467 284.000 530895.846 5623999.289 284.000 530896.486 5624007.051 284.000 530897.662 5624014.720 284.000 530899.366 5624022.261 284.000 530901.590 5624029.640 284.000 530904.330 5624036.820 284.000 530907.582 5624043.761 284.000 530911.341 5624050.420 284.000 530915.598 5624056.748 284.000 530908.519 5624059.602 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">530893.064 5623960.767 284.000 530897.520 5623949.157 284.000 530903.449 5623938.189 284.000 530910.816 5623928.122 284.000 530919.515 5623919.213 284.000 530929.370 5623911.691 284.000 530940.141 5623905.725 284.000 530951.542 5623901.405 284.000 530963.272 5623898.724 284.000 530975.047 5623897.585 284.000 530986.631 5623897.807 284.000 530997.864 5623899.158 284.000 531008.674 5623901.386 284.000 531006.077 5623907.612 284.000 530996.230 5623905.729 284.000 530986.017 5623904.653 284.000 530975.511 5623904.597 284.000 530964.859 5623905.757 284.000 530954.264 5623908.279 284.000 530943.972 5623912.243 284.000 530934.239 5623917.648 284.000 530925.306 5623924.420 284.000 530917.382 5623932.415 284.000 530910.619 5623941.440 284.000 530905.110 5623951.278 284.000 530900.892 5623961.707 284.000 530893.064 5623960.767 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531014.283 5623902.856 284.000 531019.763 5623904.474 284.000 531025.151 5623906.223 284.000 531030.465 5623908.086 284.000 531035.725 5623910.054 284.000 531040.951 5623912.128 284.000 531046.159 5623914.315 284.000 531051.363 5623916.628 284.000 531056.572 5623919.089 284.000 531061.787 5623921.723 284.000 531067.001 5623924.561 284.000 531072.200 5623927.634 284.000 531077.361 5623930.974 284.000 531072.886 5623936.200 284.000 531067.895 5623932.926 284.000 531062.861 5623929.924 284.000 531057.812 5623927.161 284.000 531052.761 5623924.604 284.000 531047.716 5623922.222 284.000 531042.675 5623919.988 284.000 531037.629 5623917.881 284.000 531032.565 5623915.886 284.000 531027.462 5623913.996 284.000 531022.301 5623912.214 284.000 531017.062 5623910.550 284.000 531011.726 5623909.023 284.000 531014.283 5623902.856 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531082.473 5623934.625 284.000 531091.465 5623942.122 284.000 531099.790 5623950.795 284.000 531107.103 5623960.660 284.000 531113.051 5623971.623 284.000 531117.313 5623983.486 284.000 531119.642 5623995.959 284.000 531119.889 5624008.685 284.000 531118.030 5624021.283 284.000 531114.157 5624033.381 284.000 531108.473 5624044.661 284.000 531101.262 5624054.880 284.000 531092.852 5624063.897 284.000 531085.665 5624060.371 284.000 531093.587 5624052.107 284.000 531100.430 5624042.717 284.000 531105.888 5624032.325 284.000 531109.691 5624021.144 284.000 531111.641 5624009.463 284.000 531111.640 5623997.621 284.000 531109.698 5623985.973 284.000 531105.940 5623974.854 284.000 531100.584 5623964.542 284.000 531093.922 5623955.233 284.000 531086.280 5623947.024 284.000 531077.979 5623939.914 284.000 531082.473 5623934.625 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </veg:lod2MultiSurface>
    </veg:PlantCover>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:PlantCover gml:id="green5">
      <gml:name>Bleichwiesen</gml:name>
      <veg:lod2MultiSurface>
        <gml:MultiSurface>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531107.544 5624076.486 284.000 531090.504 5624089.511 284.000 531072.399 5624099.456 284.000 531053.971 5624106.892 284.000 531035.486 5624112.365 284.000 531016.868 5624116.150 284.000 530997.938 5624118.146 284.000 530978.647 5624117.931 284.000 530959.234 5624114.950 284.000 530940.242 5624108.745 284.000 530922.400 5624099.135 284.000 530906.446 5624086.280 284.000 530892.968 5624070.630 284.000 530902.836 5624067.952 284.000 530915.368 5624081.718 284.000 530930.017 5624092.957 284.000 530946.257 5624101.311 284.000 530963.446 5624106.670 284.000 530980.966 5624109.214 284.000 530998.365 5624109.344 284.000 531015.444 5624107.538 284.000 531032.246 5624104.156 284.000 531048.926 5624099.294 284.000 531065.561 5624092.730 284.000 531081.948 5624084.005 284.000 531097.494 5624072.618 284.000 531107.544 5624076.486 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">530889.392 5624065.360 284.000 530885.076 5624058.093 284.000 530881.250 5624050.536 284.000 530877.920 5624042.727 284.000 530875.088 5624034.703 284.000 530872.758 5624026.497 284.000 530870.934 5624018.139 284.000 530869.622 5624009.658 284.000 530868.830 5624001.084 284.000 530868.571 5623992.445 284.000 530868.859 5623983.775 284.000 530869.711 5623975.108 284.000 530871.146 5623966.485 284.000 530881.258 5623966.502 284.000 530879.691 5623974.903 284.000 530878.730 5623983.361 284.000 530878.353 5623991.832 284.000 530878.544 5624000.275 284.000 530879.284 5624008.654 284.000 530880.562 5624016.938 284.000 530882.367 5624025.095 284.000 530884.692 5624033.094 284.000 530887.535 5624040.900 284.000 530890.891 5624048.477 284.000 530894.756 5624055.786 284.000 530899.123 5624062.784 284.000 530889.392 5624065.360 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">530872.627 5623960.033 284.000 530877.565 5623945.017 284.000 530884.532 5623930.765 284.000 530893.503 5623917.659 284.000 530904.346 5623906.088 284.000 530916.812 5623896.399 284.000 530930.548 5623888.854 284.000 530945.126 5623883.581 284.000 530960.096 5623880.556 284.000 530975.046 5623879.609 284.000 530989.651 5623880.443 284.000 531003.720 5623882.695 284.000 531017.199 5623885.997 284.000 531012.590 5623893.570 284.000 531000.482 5623890.840 284.000 530987.870 5623889.075 284.000 530974.821 5623888.582 284.000 530961.513 5623889.654 284.000 530948.224 5623892.519 284.000 530935.296 5623897.311 284.000 530923.099 5623904.040 284.000 530911.982 5623912.600 284.000 530902.239 5623922.780 284.000 530894.079 5623934.298 284.000 530887.621 5623946.837 284.000 530882.896 5623960.080 284.000 530872.627 5623960.033 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531022.702 5623887.621 284.000 531028.292 5623889.414 284.000 531033.811 5623891.313 284.000 531039.276 5623893.311 284.000 531044.701 5623895.403 284.000 531050.102 5623897.594 284.000 531055.492 5623899.890 284.000 531060.880 5623902.306 284.000 531066.273 5623904.858 284.000 531071.671 5623907.568 284.000 531077.070 5623910.460 284.000 531082.460 5623913.558 284.000 531087.825 5623916.888 284.000 531082.791 5623924.051 284.000 531077.484 5623920.683 284.000 531072.144 5623917.569 284.000 531066.792 5623914.678 284.000 531061.441 5623911.983 284.000 531056.096 5623909.455 284.000 531050.755 5623907.071 284.000 531045.411 5623904.812 284.000 531040.053 5623902.663 284.000 531034.665 5623900.617 284.000 531029.230 5623898.673 284.000 531023.730 5623896.835 284.000 531018.147 5623895.117 284.000 531022.702 5623887.621 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
          <gml:surfaceMember>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531092.982 5623920.363 284.000 531103.770 5623928.727 284.000 531113.901 5623938.449 284.000 531122.984 5623949.586 284.000 531130.597 5623962.075 284.000 531136.341 5623975.722 284.000 531139.889 5623990.218 284.000 531141.021 5624005.163 284.000 531139.657 5624020.108 284.000 531135.860 5624034.604 284.000 531129.833 5624048.249 284.000 531121.882 5624060.722 284.000 531112.385 5624071.816 284.000 531102.423 5624068.079 284.000 531111.409 5624058.049 284.000 531119.030 5624046.725 284.000 531124.932 5624034.278 284.000 531128.816 5624020.986 284.000 531130.478 5624007.212 284.000 531129.835 5623993.364 284.000 531126.938 5623979.860 284.000 531121.969 5623967.079 284.000 531115.214 5623955.325 284.000 531107.033 5623944.795 284.000 531097.813 5623935.570 284.000 531087.926 5623927.616 284.000 531092.982 5623920.363 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gml:surfaceMember>
        </gml:MultiSurface>
      </veg:lod2MultiSurface>
    </veg:PlantCover>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <wtr:WaterBody gml:id="water6">
      <gml:name>Stadtgraben</gml:name>
      <wtr:boundedBy>
        <wtr:WaterSurface gml:id="water6_s1">
          <wtr:lod2Surface>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531097.494 5624072.618 284.000 531081.948 5624084.005 284.000 531065.561 5624092.730 284.000 531048.926 5624099.294 284.000 531032.246 5624104.156 284.000 531015.444 5624107.538 284.000 530998.365 5624109.344 284.000 530980.966 5624109.214 284.000 530963.446 5624106.670 284.000 530946.257 5624101.311 284.000 530930.017 5624092.957 284.000 530915.368 5624081.718 284.000 530902.836 5624067.952 284.000 530912.355 5624064.671 284.000 530923.906 5624076.711 284.000 530937.256 5624086.487 284.000 530951.940 5624093.713 284.000 530967.403 5624098.321 284.000 530983.125 5624100.481 284.000 530998.728 5624100.545 284.000 531014.051 5624098.920 284.000 531029.128 5624095.915 284.000 531044.096 5624091.617 284.000 531059.025 5624085.849 284.000 531073.767 5624078.227 284.000 531087.846 5624068.317 284.000 531097.494 5624072.618 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </wtr:lod2Surface>
        </wtr:WaterSurface>
      </wtr:boundedBy>
      <wtr:boundedBy>
        <wtr:WaterSurface gml:id="water6_s2">
          <wtr:lod2Surface>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">530899.123 5624062.784 284.000 530894.756 5624055.786 284.000 530890.891 5624048.477 284.000 530887.535 5624040.900 284.000 530884.692 5624033.094 284.000 530882.367 5624025.095 284.000 530880.562 5624016.938 284.000 530879.284 5624008.654 284.000 530878.544 5624000.275 284.000 530878.353 5623991.832 284.000 530878.730 5623983.361 284.000 530879.691 5623974.903 284.000 530881.258 5623966.502 284.000 530891.279 5623967.155 284.000 530889.626 5623975.224 284.000 530888.588 5623983.361 284.000 530888.143 5623991.519 284.000 530888.272 5623999.653 284.000 530888.957 5624007.726 284.000 530890.183 5624015.703 284.000 530891.941 5624023.552 284.000 530894.224 5624031.239 284.000 530897.028 5624038.728 284.000 530900.349 5624045.981 284.000 530904.182 5624052.954 284.000 530908.519 5624059.602 284.000 530899.123 5624062.784 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </wtr:lod2Surface>
        </wtr:WaterSurface>
      </wtr:boundedBy>
      <wtr:boundedBy>
        <wtr:WaterSurface gml:id="water6_s3">
          <wtr:lod2Surface>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">530882.896 5623960.080 284.000 530887.621 5623946.837 284.000 530894.079 5623934.298 284.000 530902.239 5623922.780 284.000 530911.982 5623912.600 284.000 530923.099 5623904.040 284.000 530935.296 5623897.311 284.000 530948.224 5623892.519 284.000 530961.513 5623889.654 284.000 530974.821 5623888.582 284.000 530987.870 5623889.075 284.000 531000.482 5623890.840 284.000 531012.590 5623893.570 284.000 531008.674 5623901.386 284.000 530997.864 5623899.158 284.000 530986.631 5623897.807 284.000 530975.047 5623897.585 284.000 530963.272 5623898.724 284.000 530951.542 5623901.405 284.000 530940.141 5623905.725 284.000 530929.370 5623911.691 284.000 530919.515 5623919.213 284.000 530910.816 5623928.122 284.000 530903.449 5623938.189 284.000 530897.520 5623949.157 284.000 530893.064 5623960.767 284.000 530882.896 5623960.080 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </wtr:lod2Surface>
        </wtr:WaterSurface>
      </wtr:boundedBy>
      <wtr:boundedBy>
        <wtr:WaterSurface gml:id="water6_s4">
          <wtr:lod2Surface>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531018.147 5623895.117 284.000 531023.730 5623896.835 284.000 531029.230 5623898.673 284.000 531034.665 5623900.617 284.000 531040.053 5623902.663 284.000 531045.411 5623904.812 284.000 531050.755 5623907.071 284.000 531056.096 5623909.455 284.000 531061.441 5623911.983 284.000 531066.792 5623914.678 284.000 531072.144 5623917.569 284.000 531077.484 5623920.683 284.000 531082.791 5623924.051 284.000 531077.361 5623930.974 284.000 531072.200 5623927.634 284.000 531067.001 5623924.561 284.000 531061.787 5623921.723 284.000 531056.572 5623919.089 284.000 531051.363 5623916.628 284.000 531046.159 5623914.315 284.000 531040.951 5623912.128 284.000 531035.725 5623910.054 284.000 531030.465 5623908.086 284.000 531025.151 5623906.223 284.000 531019.763 5623904.474 284.000 531014.283 5623902.856 284.000 531018.147 5623895.117 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </wtr:lod2Surface>
        </wtr:WaterSurface>
      </wtr:boundedBy>
      <wtr:boundedBy>
        <wtr:WaterSurface gml:id="water6_s5">
          <wtr:lod2Surface>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531087.926 5623927.616 284.000 531097.813 5623935.570 284.000 531107.033 5623944.795 284.000 531115.214 5623955.325 284.000 531121.969 5623967.079 284.000 531126.938 5623979.860 284.000 531129.835 5623993.364 284.000 531130.478 5624007.212 284.000 531128.816 5624020.986 284.000 531124.932 5624034.278 284.000 531119.030 5624046.725 284.000 531111.409 5624058.049 284.000 531102.423 5624068.079 284.000 531092.852 5624063.897 284.000 531101.262 5624054.880 284.000 531108.473 5624044.661 284.000 531114.157 5624033.381 284.000 531118.030 5624021.283 284.000 531119.889 5624008.685 284.000 531119.642 5623995.959 284.000 531117.313 5623983.486 284.000 531113.051 5623971.623 284.000 531107.103 5623960.660 284.000 531099.790 5623950.795 284.000 531091.465 5623942.122 284.000 531082.473 5623934.625 284.000 531087.926 5623927.616 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </wtr:lod2Surface>
        </wtr:WaterSurface>
      </wtr:boundedBy>
    </wtr:WaterBody>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <wtr:WaterBody gml:id="water7">
      <gml:name>Mühlteich</gml:name>
      <wtr:boundedBy>
        <wtr:WaterSurface gml:id="water7_s1">
          <wtr:lod2Surface>
            <gml:Polygon>
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList srsDimension="3">531022.644 5623926.249 284.000 531024.323 5623924.102 284.000 531027.182 5623922.829 284.000 531030.902 5623922.681 284.000 531035.072 5623923.696 284.000 531039.264 5623925.694 284.000 531043.088 5623928.335 284.000 531046.212 5623931.201 284.000 531048.375 5623933.890 284.000 531049.383 5623936.095 284.000 531049.117 5623937.645 284.000 531047.556 5623938.522 284.000 531044.807 5623938.815 284.000 531041.132 5623938.651 284.000 531036.924 5623938.111 284.000 531032.641 5623937.192 284.000 531028.718 5623935.818 284.000 531025.514 5623933.925 284.000 531023.307 5623931.547 284.000 531022.307 5623928.873 284.000 531022.644 5623926.249 284.000</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </wtr:lod2Surface>
        </wtr:WaterSurface>
      </wtr:boundedBy>
    </wtr:WaterBody>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree1">
      <veg:height uom="urn:adv:uom:m">11.266</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>10.578 -3.874 0.000 0.000 3.874 10.578 0.000 0.000 0.000 0.000 11.266 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry>
            <gml:MultiSurface gml:id="tree_prototype">
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.035 0.020 0.000 0.000 0.040 0.000 0.000 0.040 0.240 0.035 0.020 0.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.035 0.020 0.000 0.000 0.040 0.240 0.035 0.020 0.240 0.035 0.020 0.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 0.040 0.000 -0.035 0.020 0.000 -0.035 0.020 0.240 0.000 0.040 0.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 0.040 0.000 -0.035 0.020 0.240 0.000 0.040 0.240 0.000 0.040 0.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.035 0.020 0.000 -0.035 -0.020 0.000 -0.035 -0.020 0.240 -0.035 0.020 0.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.035 0.020 0.000 -0.035 -0.020 0.240 -0.035 0.020 0.240 -0.035 0.020 0.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.035 -0.020 0.000 0.000 -0.040 0.000 0.000 -0.040 0.240 -0.035 -0.020 0.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.035 -0.020 0.000 0.000 -0.040 0.240 -0.035 -0.020 0.240 -0.035 -0.020 0.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 -0.040 0.000 0.035 -0.020 0.000 0.035 -0.020 0.240 0.000 -0.040 0.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 -0.040 0.000 0.035 -0.020 0.240 0.000 -0.040 0.240 0.000 -0.040 0.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.035 -0.020 0.000 0.035 0.020 0.000 0.035 0.020 0.240 0.035 -0.020 0.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.035 -0.020 0.000 0.035 0.020 0.240 0.035 -0.020 0.240 0.035 -0.020 0.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.035 0.020 0.240 0.000 0.040 0.240 0.000 0.280 0.360 0.035 0.020 0.240</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.035 0.020 0.240 0.000 0.280 0.360 0.242 0.140 0.360 0.035 0.020 0.240</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 0.040 0.240 -0.035 0.020 0.240 -0.242 0.140 0.360 0.000 0.040 0.240</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 0.040 0.240 -0.242 0.140 0.360 0.000 0.280 0.360 0.000 0.040 0.240</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.035 0.020 0.240 -0.035 -0.020 0.240 -0.242 -0.140 0.360 -0.035 0.020 0.240</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.035 0.020 0.240 -0.242 -0.140 0.360 -0.242 0.140 0.360 -0.035 0.020 0.240</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.035 -0.020 0.240 0.000 -0.040 0.240 0.000 -0.280 0.360 -0.035 -0.020 0.240</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.035 -0.020 0.240 0.000 -0.280 0.360 -0.242 -0.140 0.360 -0.035 -0.020 0.240</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 -0.040 0.240 0.035 -0.020 0.240 0.242 -0.140 0.360 0.000 -0.040 0.240</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 -0.040 0.240 0.242 -0.140 0.360 0.000 -0.280 0.360 0.000 -0.040 0.240</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.035 -0.020 0.240 0.035 0.020 0.240 0.242 0.140 0.360 0.035 -0.020 0.240</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.035 -0.020 0.240 0.242 0.140 0.360 0.242 -0.140 0.360 0.035 -0.020 0.240</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.242 0.140 0.360 0.000 0.280 0.360 0.000 0.350 0.600 0.242 0.140 0.360</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.242 0.140 0.360 0.000 0.350 0.600 0.303 0.175 0.600 0.242 0.140 0.360</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 0.280 0.360 -0.242 0.140 0.360 -0.303 0.175 0.600 0.000 0.280 0.360</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 0.280 0.360 -0.303 0.175 0.600 0.000 0.350 0.600 0.000 0.280 0.360</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.242 0.140 0.360 -0.242 -0.140 0.360 -0.303 -0.175 0.600 -0.242 0.140 0.360</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.242 0.140 0.360 -0.303 -0.175 0.600 -0.303 0.175 0.600 -0.242 0.140 0.360</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.242 -0.140 0.360 0.000 -0.280 0.360 0.000 -0.350 0.600 -0.242 -0.140 0.360</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.242 -0.140 0.360 0.000 -0.350 0.600 -0.303 -0.175 0.600 -0.242 -0.140 0.360</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 -0.280 0.360 0.242 -0.140 0.360 0.303 -0.175 0.600 0.000 -0.280 0.360</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 -0.280 0.360 0.303 -0.175 0.600 0.000 -0.350 0.600 0.000 -0.280 0.360</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.242 -0.140 0.360 0.242 0.140 0.360 0.303 0.175 0.600 0.242 -0.140 0.360</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.242 -0.140 0.360 0.303 0.175 0.600 0.303 -0.175 0.600 0.242 -0.140 0.360</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.303 0.175 0.600 0.000 0.350 0.600 0.000 0.230 0.870 0.303 0.175 0.600</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.303 0.175 0.600 0.000 0.230 0.870 0.199 0.115 0.870 0.303 0.175 0.600</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 0.350 0.600 -0.303 0.175 0.600 -0.199 0.115 0.870 0.000 0.350 0.600</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 0.350 0.600 -0.199 0.115 0.870 0.000 0.230 0.870 0.000 0.350 0.600</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.303 0.175 0.600 -0.303 -0.175 0.600 -0.199 -0.115 0.870 -0.303 0.175 0.600</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.303 0.175 0.600 -0.199 -0.115 0.870 -0.199 0.115 0.870 -0.303 0.175 0.600</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.303 -0.175 0.600 0.000 -0.350 0.600 0.000 -0.230 0.870 -0.303 -0.175 0.600</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.303 -0.175 0.600 0.000 -0.230 0.870 -0.199 -0.115 0.870 -0.303 -0.175 0.600</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 -0.350 0.600 0.303 -0.175 0.600 0.199 -0.115 0.870 0.000 -0.350 0.600</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 -0.350 0.600 0.199 -0.115 0.870 0.000 -0.230 0.870 0.000 -0.350 0.600</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.303 -0.175 0.600 0.303 0.175 0.600 0.199 0.115 0.870 0.303 -0.175 0.600</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.303 -0.175 0.600 0.199 0.115 0.870 0.199 -0.115 0.870 0.303 -0.175 0.600</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.199 0.115 0.870 0.000 0.230 0.870 0.000 0.000 1.000 0.199 0.115 0.870</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 0.230 0.870 -0.199 0.115 0.870 0.000 0.000 1.000 0.000 0.230 0.870</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.199 0.115 0.870 -0.199 -0.115 0.870 0.000 0.000 1.000 -0.199 0.115 0.870</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">-0.199 -0.115 0.870 0.000 -0.230 0.870 0.000 0.000 1.000 -0.199 -0.115 0.870</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.000 -0.230 0.870 0.199 -0.115 0.870 0.000 0.000 1.000 0.000 -0.230 0.870</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.199 -0.115 0.870 0.199 0.115 0.870 0.000 0.000 1.000 0.199 -0.115 0.870</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
              <gml:surfaceMember>
                <gml:Polygon>
                  <gml:exterior>
                    <gml:LinearRing>
                      <gml:posList srsDimension="3">0.035 -0.020 0.000 0.000 -0.040 0.000 -0.035 -0.020 0.000 -0.035 0.020 0.000 0.000 0.040 0.000 0.035 0.020 0.000 0.035 -0.020 0.000</gml:posList>
                    </gml:LinearRing>
                  </gml:exterior>
                </gml:Polygon>
              </gml:surfaceMember>
            </gml:MultiSurface>
          </core:relativeGMLGeometry>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531017.061 5624024.174 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree2">
      <veg:height uom="urn:adv:uom:m">10.268</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>8.851 -5.205 0.000 0.000 5.205 8.851 0.000 0.000 0.000 0.000 10.268 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531010.840 5624052.310 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree3">
      <veg:height uom="urn:adv:uom:m">8.446</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.084 -4.599 0.000 0.000 4.599 7.084 0.000 0.000 0.000 0.000 8.446 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530985.186 5624026.616 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree4">
      <veg:height uom="urn:adv:uom:m">11.135</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>11.059 -1.297 0.000 0.000 1.297 11.059 0.000 0.000 0.000 0.000 11.135 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531047.754 5624080.070 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree5">
      <veg:height uom="urn:adv:uom:m">6.889</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.715 -1.538 0.000 0.000 1.538 6.715 0.000 0.000 0.000 0.000 6.889 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531019.734 5624080.571 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree6">
      <veg:height uom="urn:adv:uom:m">9.965</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>8.880 -4.521 0.000 0.000 4.521 8.880 0.000 0.000 0.000 0.000 9.965 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531007.263 5624085.926 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree7">
      <veg:height uom="urn:adv:uom:m">9.567</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.044 -7.416 0.000 0.000 7.416 6.044 0.000 0.000 0.000 0.000 9.567 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530990.626 5624085.408 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree8">
      <veg:height uom="urn:adv:uom:m">7.850</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>5.941 -5.131 0.000 0.000 5.131 5.941 0.000 0.000 0.000 0.000 7.850 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530984.426 5624081.838 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree9">
      <veg:height uom="urn:adv:uom:m">8.400</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>4.547 -7.063 0.000 0.000 7.063 4.547 0.000 0.000 0.000 0.000 8.400 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530973.742 5624082.852 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree10">
      <veg:height uom="urn:adv:uom:m">11.834</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>10.671 -5.115 0.000 0.000 5.115 10.671 0.000 0.000 0.000 0.000 11.834 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530949.435 5624077.399 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree11">
      <veg:height uom="urn:adv:uom:m">10.758</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>10.220 -3.358 0.000 0.000 3.358 10.220 0.000 0.000 0.000 0.000 10.758 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530945.927 5624067.772 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree12">
      <veg:height uom="urn:adv:uom:m">10.179</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.609 -3.356 0.000 0.000 3.356 9.609 0.000 0.000 0.000 0.000 10.179 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531073.471 5624074.675 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree13">
      <veg:height uom="urn:adv:uom:m">7.662</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.953 -3.219 0.000 0.000 3.219 6.953 0.000 0.000 0.000 0.000 7.662 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531041.292 5624087.906 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree14">
      <veg:height uom="urn:adv:uom:m">8.668</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>8.056 -3.197 0.000 0.000 3.197 8.056 0.000 0.000 0.000 0.000 8.668 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531021.569 5624094.159 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree15">
      <veg:height uom="urn:adv:uom:m">10.997</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>10.533 -3.162 0.000 0.000 3.162 10.533 0.000 0.000 0.000 0.000 10.997 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530994.992 5624098.114 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree16">
      <veg:height uom="urn:adv:uom:m">9.255</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.555 -6.533 0.000 0.000 6.533 6.555 0.000 0.000 0.000 0.000 9.255 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530967.331 5624095.065 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree17">
      <veg:height uom="urn:adv:uom:m">9.940</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.752 -1.926 0.000 0.000 1.926 9.752 0.000 0.000 0.000 0.000 9.940 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530947.907 5624088.258 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree18">
      <veg:height uom="urn:adv:uom:m">8.526</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>5.517 -6.501 0.000 0.000 6.501 5.517 0.000 0.000 0.000 0.000 8.526 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530936.803 5624081.095 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree19">
      <veg:height uom="urn:adv:uom:m">11.889</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>11.858 -0.852 0.000 0.000 0.852 11.858 0.000 0.000 0.000 0.000 11.889 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531084.871 5624089.287 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree20">
      <veg:height uom="urn:adv:uom:m">8.229</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>8.184 -0.865 0.000 0.000 0.865 8.184 0.000 0.000 0.000 0.000 8.229 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531041.307 5624106.629 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree21">
      <veg:height uom="urn:adv:uom:m">10.946</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.554 -5.342 0.000 0.000 5.342 9.554 0.000 0.000 0.000 0.000 10.946 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531008.763 5624112.514 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree22">
      <veg:height uom="urn:adv:uom:m">9.503</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.484 -0.607 0.000 0.000 0.607 9.484 0.000 0.000 0.000 0.000 9.503 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530974.824 5624111.316 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree23">
      <veg:height uom="urn:adv:uom:m">9.217</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>8.470 -3.634 0.000 0.000 3.634 8.470 0.000 0.000 0.000 0.000 9.217 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530912.473 5624083.150 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree24">
      <veg:height uom="urn:adv:uom:m">8.735</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.258 -4.859 0.000 0.000 4.859 7.258 0.000 0.000 0.000 0.000 8.735 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530962.785 5624022.238 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree25">
      <veg:height uom="urn:adv:uom:m">6.505</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>4.972 -4.194 0.000 0.000 4.194 4.972 0.000 0.000 0.000 0.000 6.505 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530955.957 5624015.952 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree26">
      <veg:height uom="urn:adv:uom:m">11.403</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>10.992 -3.033 0.000 0.000 3.033 10.992 0.000 0.000 0.000 0.000 11.403 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530953.191 5624003.201 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree27">
      <veg:height uom="urn:adv:uom:m">8.718</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.747 -3.998 0.000 0.000 3.998 7.747 0.000 0.000 0.000 0.000 8.718 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530916.100 5624037.447 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree28">
      <veg:height uom="urn:adv:uom:m">7.349</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.994 -2.259 0.000 0.000 2.259 6.994 0.000 0.000 0.000 0.000 7.349 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530909.681 5624022.853 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree29">
      <veg:height uom="urn:adv:uom:m">11.253</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>11.239 -0.550 0.000 0.000 0.550 11.239 0.000 0.000 0.000 0.000 11.253 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530908.348 5624010.997 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree30">
      <veg:height uom="urn:adv:uom:m">6.775</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.772 -0.186 0.000 0.000 0.186 6.772 0.000 0.000 0.000 0.000 6.775 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530900.330 5624000.652 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree31">
      <veg:height uom="urn:adv:uom:m">6.803</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>5.562 -3.917 0.000 0.000 3.917 5.562 0.000 0.000 0.000 0.000 6.803 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530907.811 5623989.920 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree32">
      <veg:height uom="urn:adv:uom:m">8.764</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>8.220 -3.040 0.000 0.000 3.040 8.220 0.000 0.000 0.000 0.000 8.764 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530902.611 5623987.521 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree33">
      <veg:height uom="urn:adv:uom:m">9.660</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.191 -2.972 0.000 0.000 2.972 9.191 0.000 0.000 0.000 0.000 9.660 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530906.410 5624050.904 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree34">
      <veg:height uom="urn:adv:uom:m">9.906</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.533 -2.693 0.000 0.000 2.693 9.533 0.000 0.000 0.000 0.000 9.906 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530899.321 5624034.825 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree35">
      <veg:height uom="urn:adv:uom:m">7.082</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.985 -1.169 0.000 0.000 1.169 6.985 0.000 0.000 0.000 0.000 7.082 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530893.890 5624018.647 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree36">
      <veg:height uom="urn:adv:uom:m">8.005</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>5.578 -5.741 0.000 0.000 5.741 5.578 0.000 0.000 0.000 0.000 8.005 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530892.445 5624006.385 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree37">
      <veg:height uom="urn:adv:uom:m">11.436</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>8.875 -7.212 0.000 0.000 7.212 8.875 0.000 0.000 0.000 0.000 11.436 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530892.802 5623988.248 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree38">
      <veg:height uom="urn:adv:uom:m">7.851</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.775 -1.092 0.000 0.000 1.092 7.775 0.000 0.000 0.000 0.000 7.851 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530892.328 5623980.560 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree39">
      <veg:height uom="urn:adv:uom:m">8.003</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.413 -3.017 0.000 0.000 3.017 7.413 0.000 0.000 0.000 0.000 8.003 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530889.585 5624057.274 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree40">
      <veg:height uom="urn:adv:uom:m">11.276</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>10.971 -2.602 0.000 0.000 2.602 10.971 0.000 0.000 0.000 0.000 11.276 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530880.350 5624039.839 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree41">
      <veg:height uom="urn:adv:uom:m">8.051</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.990 -0.989 0.000 0.000 0.989 7.990 0.000 0.000 0.000 0.000 8.051 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530877.691 5624016.649 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree42">
      <veg:height uom="urn:adv:uom:m">11.610</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>11.365 -2.370 0.000 0.000 2.370 11.365 0.000 0.000 0.000 0.000 11.610 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530875.448 5623999.829 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree43">
      <veg:height uom="urn:adv:uom:m">7.995</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.910 -1.168 0.000 0.000 1.168 7.910 0.000 0.000 0.000 0.000 7.995 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530871.809 5623982.086 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree44">
      <veg:height uom="urn:adv:uom:m">7.061</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>5.975 -3.763 0.000 0.000 3.763 5.975 0.000 0.000 0.000 0.000 7.061 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530958.988 5623966.154 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree45">
      <veg:height uom="urn:adv:uom:m">8.662</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.155 -6.094 0.000 0.000 6.094 6.155 0.000 0.000 0.000 0.000 8.662 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530967.927 5623970.814 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree46">
      <veg:height uom="urn:adv:uom:m">6.518</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>5.583 -3.365 0.000 0.000 3.365 5.583 0.000 0.000 0.000 0.000 6.518 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530917.278 5623945.762 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree47">
      <veg:height uom="urn:adv:uom:m">9.974</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.225 -3.792 0.000 0.000 3.792 9.225 0.000 0.000 0.000 0.000 9.974 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530925.098 5623938.642 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree48">
      <veg:height uom="urn:adv:uom:m">10.974</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.295 -5.834 0.000 0.000 5.834 9.295 0.000 0.000 0.000 0.000 10.974 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530930.303 5623930.444 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree49">
      <veg:height uom="urn:adv:uom:m">9.806</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.476 -2.522 0.000 0.000 2.522 9.476 0.000 0.000 0.000 0.000 9.806 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530934.228 5623923.954 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree50">
      <veg:height uom="urn:adv:uom:m">8.790</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>5.425 -6.916 0.000 0.000 6.916 5.425 0.000 0.000 0.000 0.000 8.790 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530939.004 5623918.804 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree51">
      <veg:height uom="urn:adv:uom:m">9.566</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.424 -1.641 0.000 0.000 1.641 9.424 0.000 0.000 0.000 0.000 9.566 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530947.042 5623923.970 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree52">
      <veg:height uom="urn:adv:uom:m">7.625</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>4.681 -6.019 0.000 0.000 6.019 4.681 0.000 0.000 0.000 0.000 7.625 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530955.039 5623924.429 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree53">
      <veg:height uom="urn:adv:uom:m">10.078</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>10.069 -0.413 0.000 0.000 0.413 10.069 0.000 0.000 0.000 0.000 10.078 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530973.917 5623917.564 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree54">
      <veg:height uom="urn:adv:uom:m">8.141</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.294 -3.615 0.000 0.000 3.615 7.294 0.000 0.000 0.000 0.000 8.141 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530979.236 5623914.926 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree55">
      <veg:height uom="urn:adv:uom:m">11.329</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>10.755 -3.558 0.000 0.000 3.558 10.755 0.000 0.000 0.000 0.000 11.329 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530983.732 5623907.519 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree56">
      <veg:height uom="urn:adv:uom:m">9.404</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.642 -5.481 0.000 0.000 5.481 7.642 0.000 0.000 0.000 0.000 9.404 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530902.749 5623949.183 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree57">
      <veg:height uom="urn:adv:uom:m">7.720</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.625 -1.209 0.000 0.000 1.209 7.625 0.000 0.000 0.000 0.000 7.720 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530913.838 5623930.463 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree58">
      <veg:height uom="urn:adv:uom:m">9.560</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.485 -1.197 0.000 0.000 1.197 9.485 0.000 0.000 0.000 0.000 9.560 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530929.545 5623916.386 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree59">
      <veg:height uom="urn:adv:uom:m">11.057</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>8.772 -6.732 0.000 0.000 6.732 8.772 0.000 0.000 0.000 0.000 11.057 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530938.617 5623910.153 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree60">
      <veg:height uom="urn:adv:uom:m">7.975</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.246 -3.331 0.000 0.000 3.331 7.246 0.000 0.000 0.000 0.000 7.975 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530952.511 5623904.744 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree61">
      <veg:height uom="urn:adv:uom:m">7.904</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.770 -1.449 0.000 0.000 1.449 7.770 0.000 0.000 0.000 0.000 7.904 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530972.889 5623900.305 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree62">
      <veg:height uom="urn:adv:uom:m">6.986</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>4.159 -5.614 0.000 0.000 5.614 4.159 0.000 0.000 0.000 0.000 6.986 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530996.019 5623901.335 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree63">
      <veg:height uom="urn:adv:uom:m">10.801</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.539 -5.067 0.000 0.000 5.067 9.539 0.000 0.000 0.000 0.000 10.801 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530885.521 5623938.965 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree64">
      <veg:height uom="urn:adv:uom:m">6.745</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>4.643 -4.894 0.000 0.000 4.894 4.643 0.000 0.000 0.000 0.000 6.745 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530906.023 5623912.761 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree65">
      <veg:height uom="urn:adv:uom:m">11.388</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.986 -5.474 0.000 0.000 5.474 9.986 0.000 0.000 0.000 0.000 11.388 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530927.753 5623895.109 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree66">
      <veg:height uom="urn:adv:uom:m">9.205</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.629 -6.387 0.000 0.000 6.387 6.629 0.000 0.000 0.000 0.000 9.205 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530973.259 5623886.051 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree67">
      <veg:height uom="urn:adv:uom:m">10.007</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.898 -1.475 0.000 0.000 1.475 9.898 0.000 0.000 0.000 0.000 10.007 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">530994.820 5623886.673 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree68">
      <veg:height uom="urn:adv:uom:m">11.893</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>11.893 0.000 0.000 0.000 0.000 11.893 0.000 0.000 0.000 0.000 11.893 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531014.072 5623913.129 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree69">
      <veg:height uom="urn:adv:uom:m">9.316</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.002 -2.399 0.000 0.000 2.399 9.002 0.000 0.000 0.000 0.000 9.316 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531013.279 5623931.853 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree70">
      <veg:height uom="urn:adv:uom:m">7.464</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.570 -3.541 0.000 0.000 3.541 6.570 0.000 0.000 0.000 0.000 7.464 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531026.317 5623916.198 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree71">
      <veg:height uom="urn:adv:uom:m">10.385</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.978 -2.880 0.000 0.000 2.880 9.978 0.000 0.000 0.000 0.000 10.385 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531022.367 5623937.041 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree72">
      <veg:height uom="urn:adv:uom:m">7.720</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>5.714 -5.192 0.000 0.000 5.192 5.714 0.000 0.000 0.000 0.000 7.720 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531042.632 5623924.326 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree73">
      <veg:height uom="urn:adv:uom:m">6.715</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>3.942 -5.437 0.000 0.000 5.437 3.942 0.000 0.000 0.000 0.000 6.715 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531049.627 5623930.335 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree74">
      <veg:height uom="urn:adv:uom:m">10.496</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.677 -4.063 0.000 0.000 4.063 9.677 0.000 0.000 0.000 0.000 10.496 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531044.021 5623945.379 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree75">
      <veg:height uom="urn:adv:uom:m">6.916</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.747 -1.519 0.000 0.000 1.519 6.747 0.000 0.000 0.000 0.000 6.916 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531050.923 5623942.587 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree76">
      <veg:height uom="urn:adv:uom:m">11.527</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.823 -6.032 0.000 0.000 6.032 9.823 0.000 0.000 0.000 0.000 11.527 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531060.670 5623935.552 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree77">
      <veg:height uom="urn:adv:uom:m">6.592</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>5.264 -3.968 0.000 0.000 3.968 5.264 0.000 0.000 0.000 0.000 6.592 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531058.359 5623944.733 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree78">
      <veg:height uom="urn:adv:uom:m">9.426</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.969 -5.034 0.000 0.000 5.034 7.969 0.000 0.000 0.000 0.000 9.426 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531021.003 5623908.551 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree79">
      <veg:height uom="urn:adv:uom:m">11.459</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>10.653 -4.222 0.000 0.000 4.222 10.653 0.000 0.000 0.000 0.000 11.459 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531037.542 5623915.139 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree80">
      <veg:height uom="urn:adv:uom:m">9.078</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>8.820 -2.147 0.000 0.000 2.147 8.820 0.000 0.000 0.000 0.000 9.078 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531043.482 5623915.947 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree81">
      <veg:height uom="urn:adv:uom:m">10.942</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>8.943 -6.305 0.000 0.000 6.305 8.943 0.000 0.000 0.000 0.000 10.942 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531055.300 5623922.018 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree82">
      <veg:height uom="urn:adv:uom:m">9.168</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>5.772 -7.123 0.000 0.000 7.123 5.772 0.000 0.000 0.000 0.000 9.168 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531062.254 5623926.019 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree83">
      <veg:height uom="urn:adv:uom:m">9.079</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.571 -5.012 0.000 0.000 5.012 7.571 0.000 0.000 0.000 0.000 9.079 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531030.497 5623894.693 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree84">
      <veg:height uom="urn:adv:uom:m">11.417</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>10.436 -4.629 0.000 0.000 4.629 10.436 0.000 0.000 0.000 0.000 11.417 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531041.218 5623899.459 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree85">
      <veg:height uom="urn:adv:uom:m">8.496</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.844 -5.035 0.000 0.000 5.035 6.844 0.000 0.000 0.000 0.000 8.496 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531056.580 5623903.961 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree86">
      <veg:height uom="urn:adv:uom:m">9.251</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.964 -4.708 0.000 0.000 4.708 7.964 0.000 0.000 0.000 0.000 9.251 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531060.558 5623908.366 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree87">
      <veg:height uom="urn:adv:uom:m">6.820</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>5.213 -4.398 0.000 0.000 4.398 5.213 0.000 0.000 0.000 0.000 6.820 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531074.866 5623912.825 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree88">
      <veg:height uom="urn:adv:uom:m">9.553</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.408 -1.663 0.000 0.000 1.663 9.408 0.000 0.000 0.000 0.000 9.553 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531038.339 5623980.856 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree89">
      <veg:height uom="urn:adv:uom:m">8.090</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>5.522 -5.912 0.000 0.000 5.912 5.522 0.000 0.000 0.000 0.000 8.090 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531057.279 5623975.745 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree90">
      <veg:height uom="urn:adv:uom:m">8.223</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>8.158 -1.029 0.000 0.000 1.029 8.158 0.000 0.000 0.000 0.000 8.223 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531035.817 5624022.660 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree91">
      <veg:height uom="urn:adv:uom:m">6.650</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.522 -1.298 0.000 0.000 1.298 6.522 0.000 0.000 0.000 0.000 6.650 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531099.451 5623976.544 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree92">
      <veg:height uom="urn:adv:uom:m">11.525</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>11.057 -3.253 0.000 0.000 3.253 11.057 0.000 0.000 0.000 0.000 11.525 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531100.010 5623987.822 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree93">
      <veg:height uom="urn:adv:uom:m">7.453</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.324 -3.945 0.000 0.000 3.945 6.324 0.000 0.000 0.000 0.000 7.453 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531092.185 5623993.702 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree94">
      <veg:height uom="urn:adv:uom:m">7.106</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.909 -1.660 0.000 0.000 1.660 6.909 0.000 0.000 0.000 0.000 7.106 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531098.347 5623998.930 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree95">
      <veg:height uom="urn:adv:uom:m">7.348</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>5.944 -4.320 0.000 0.000 4.320 5.944 0.000 0.000 0.000 0.000 7.348 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531101.511 5624003.346 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree96">
      <veg:height uom="urn:adv:uom:m">7.368</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>4.858 -5.539 0.000 0.000 5.539 4.858 0.000 0.000 0.000 0.000 7.368 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531096.824 5624010.454 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree97">
      <veg:height uom="urn:adv:uom:m">10.426</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.392 -7.352 0.000 0.000 7.352 7.392 0.000 0.000 0.000 0.000 10.426 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531099.093 5624028.541 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree98">
      <veg:height uom="urn:adv:uom:m">7.444</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>5.086 -5.436 0.000 0.000 5.436 5.086 0.000 0.000 0.000 0.000 7.444 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531096.493 5624034.589 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree99">
      <veg:height uom="urn:adv:uom:m">9.550</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>8.992 -3.219 0.000 0.000 3.219 8.992 0.000 0.000 0.000 0.000 9.550 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531091.254 5624043.035 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree100">
      <veg:height uom="urn:adv:uom:m">10.424</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.021 -8.509 0.000 0.000 8.509 6.021 0.000 0.000 0.000 0.000 10.424 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531089.723 5623946.073 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree101">
      <veg:height uom="urn:adv:uom:m">9.760</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.834 -5.822 0.000 0.000 5.822 7.834 0.000 0.000 0.000 0.000 9.760 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531104.341 5623965.410 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree102">
      <veg:height uom="urn:adv:uom:m">11.198</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>10.789 -3.000 0.000 0.000 3.000 10.789 0.000 0.000 0.000 0.000 11.198 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531110.822 5623978.996 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree103">
      <veg:height uom="urn:adv:uom:m">6.748</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>3.800 -5.576 0.000 0.000 5.576 3.800 0.000 0.000 0.000 0.000 6.748 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531116.199 5623996.064 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree104">
      <veg:height uom="urn:adv:uom:m">7.778</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.664 -1.327 0.000 0.000 1.327 7.664 0.000 0.000 0.000 0.000 7.778 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531114.591 5624014.135 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree105">
      <veg:height uom="urn:adv:uom:m">9.453</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.399 -1.008 0.000 0.000 1.008 9.399 0.000 0.000 0.000 0.000 9.453 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531110.519 5624032.258 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree106">
      <veg:height uom="urn:adv:uom:m">10.815</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>8.345 -6.878 0.000 0.000 6.878 8.345 0.000 0.000 0.000 0.000 10.815 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531097.083 5624053.914 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree107">
      <veg:height uom="urn:adv:uom:m">8.008</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.535 -4.628 0.000 0.000 4.628 6.535 0.000 0.000 0.000 0.000 8.008 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531104.980 5623935.884 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree108">
      <veg:height uom="urn:adv:uom:m">7.597</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>7.595 -0.168 0.000 0.000 0.168 7.595 0.000 0.000 0.000 0.000 7.597 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531119.855 5623957.075 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree109">
      <veg:height uom="urn:adv:uom:m">10.744</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>6.393 -8.635 0.000 0.000 8.635 6.393 0.000 0.000 0.000 0.000 10.744 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531133.578 5624001.262 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree110">
      <veg:height uom="urn:adv:uom:m">9.994</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>9.933 -1.103 0.000 0.000 1.103 9.933 0.000 0.000 0.000 0.000 9.994 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531130.720 5624028.386 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
  <core:cityObjectMember>
    <veg:SolitaryVegetationObject gml:id="tree111">
      <veg:height uom="urn:adv:uom:m">11.103</veg:height>
      <veg:lod2ImplicitRepresentation>
        <core:ImplicitGeometry>
          <core:transformationMatrix>10.424 -3.823 0.000 0.000 3.823 10.424 0.000 0.000 0.000 0.000 11.103 0.000 0.000 0.000 0.000 1.000</core:transformationMatrix>
          <core:relativeGMLGeometry xlink:href="#tree_prototype"/>
          <core:referencePoint>
            <gml:Point>
              <gml:pos srsDimension="3">531119.177 5624057.761 284.000</gml:pos>
            </gml:Point>
          </core:referencePoint>
        </core:ImplicitGeometry>
      </veg:lod2ImplicitRepresentation>
    </veg:SolitaryVegetationObject>
  </core:cityObjectMember>
</core:CityModel>
