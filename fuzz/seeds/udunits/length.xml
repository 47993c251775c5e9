<unit-system>
<prefix><value>1e3</value><name>kilo</name><symbol>k</symbol></prefix>
<unit><base/><name><singular>meter</singular></name><symbol>m</symbol></unit>
<unit><def>0.2 km2/m</def><aliases><name><singular>foot</singular><plural>feet</plural></name><symbol>ft</symbol></aliases></unit>
</unit-system>
