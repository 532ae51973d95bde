// The smallest city models that the browser tests need.

export const MARKUP = `<script>document.title = "run"</script><img src="x" onerror="document.title = 'run'">`;

const FACES = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [1, 3, 7, 5], [3, 2, 6, 7], [2, 0, 4, 6]];

/** A cube of 10 m, `x` metres east of a point in the Odenwald. Only a building has a height. */
export function cube({ id = "", x = 0, note = "", height = 10.5, isBuilding = true }) {
  /** @param {number} n */
  const corner = (n) => `${500_000 + x + (n & 1) * 10} ${5_500_000 + (n & 2) * 5} ${100 + (n & 4) * 2.5}`;
  const faces = FACES.map((corners) => `<gml:surfaceMember><gml:Polygon><gml:exterior><gml:LinearRing><gml:posList>
    ${[...corners, corners[0]].map(corner).join(" ")}</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>`);
  const surface = `<gml:MultiSurface srsName="EPSG:25832">${faces.join("")}</gml:MultiSurface>`;
  const street = `<gen:stringAttribute name="Straße"><gen:value><![CDATA[${note}]]></gen:value></gen:stringAttribute>`;
  const object = isBuilding
    ? `<bldg:Building gml:id="${id}">${street}<bldg:measuredHeight uom="m">${height}</bldg:measuredHeight>
       <bldg:lod1MultiSurface>${surface}</bldg:lod1MultiSurface></bldg:Building>`
    : `<gen:GenericCityObject gml:id="${id}">${street}<gen:lod1Geometry>${surface}</gen:lod1Geometry></gen:GenericCityObject>`;
  return `<cityObjectMember>${object}</cityObjectMember>`;
}

/** @param {...string} members */
export function cityModel(...members) {
  return `<CityModel xmlns="http://www.opengis.net/citygml/2.0"
    xmlns:gml="http://www.opengis.net/gml" xmlns:bldg="http://www.opengis.net/citygml/building/2.0"
    xmlns:gen="http://www.opengis.net/citygml/generics/2.0">${members.join("")}</CityModel>`;
}
