<UnitsML xmlns="urn:oasis:names:tc:unitsml:schema:xsd:UnitsMLSchema-1.0">
<UnitSet><Unit xml:id="u"><CodeListValue unitCodeValue="X" codeListName="Y"/><QuantityReference url="#q"/></Unit></UnitSet>
<CountedItemSet><CountedItem xml:id="i"><ItemName>egg</ItemName></CountedItem></CountedItemSet>
<QuantitySet><Quantity xml:id="q" dimensionURL="#d"><QuantityName>clutch</QuantityName></Quantity></QuantitySet>
<DimensionSet><Dimension xml:id="d"><Item itemURL="#i"/><Time powerNumerator="-1"/></Dimension></DimensionSet>
<PrefixSet><Prefix xml:id="p" prefixBase="10" prefixPower="3"><PrefixName>big</PrefixName></Prefix></PrefixSet>
</UnitsML>
