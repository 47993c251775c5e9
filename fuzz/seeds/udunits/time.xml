<unit-system>
<unit><base/><name><singular>second</singular></name><symbol>s</symbol></unit>
<unit><def>60 s since 2000-01-01</def><symbol>stamp</symbol></unit>
</unit-system>
