<?xml version="1.0" encoding="ISO-8859-1"?>
<p id="a"><m:math xmlns:m="http://www.w3.org/1998/Math/MathML"><m:mn>9</m:mn>
<m:msup><m:mtext>unitsml(km/s)</m:mtext><m:mn>2</m:mn></m:msup></m:math></p>
