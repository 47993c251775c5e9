<UnitsML xmlns="urn:oasis:names:tc:unitsml:schema:xsd:UnitsMLSchema-1.0"><UnitSet>
<Unit xml:id="k"><UnitName xml:lang="en">kelvin</UnitName></Unit>
<Unit xml:id="r"><UnitName>odd</UnitName><UnitSymbol type="ASCII">od</UnitSymbol><Conversions>
<Float64ConversionFrom xml:id="c" initialUnit="#k" initialAddend="2" multiplicand="3" divisor="4" finalAddend="5" exact="true"/>
</Conversions></Unit></UnitSet></UnitsML>
