<unit-system>
<unit><base/><symbol>K</symbol></unit>
<unit><dimensionless/><symbol>rad</symbol></unit>
<unit><def comment="x">K @ 273.15</def><name><singular>cel</singular><noplural/></name></unit>
<unit><def>0.1 lg(re 2 K)</def><symbol>dBK</symbol><definition>A level.</definition></unit>
</unit-system>
