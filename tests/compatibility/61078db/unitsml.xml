<?xml version="1.0" encoding="UTF-8"?>
<UnitsML xmlns="urn:oasis:names:tc:unitsml:schema:xsd:UnitsMLSchema-1.0">
  <UnitSet>
    <Unit xml:id="smoot" dimensionURL="#NISTd1">
      <UnitName>smoot</UnitName>
      <UnitSymbol type="ASCII">smoot</UnitSymbol>
      <CodeListValue unitCodeValue="[smoot]" codeListName="ucum"/>
      <Conversions>
        <Float64ConversionFrom xml:id="C_smoot" initialUnit="#NISTu1" divisor="1.7018" exact="true"/>
      </Conversions>
    </Unit>
    <Unit xml:id="reaumur" dimensionURL="#NISTd5">
      <UnitName>degree Reaumur</UnitName>
      <UnitSymbol type="ASCII">degRe</UnitSymbol>
      <Conversions>
        <Float64ConversionFrom xml:id="C_reaumur" initialUnit="#NISTu5" divisor="1.25" finalAddend="-218.52" exact="true"/>
      </Conversions>
    </Unit>
    <Unit xml:id="pixel" dimensionURL="#D_pixel">
      <UnitName>pixel</UnitName>
      <UnitSymbol type="ASCII">px</UnitSymbol>
      <RootUnits>
        <ExternalRootUnit unit="#I_pixel"/>
      </RootUnits>
      <UnitRemark sourceName="typed-units:prefixes">multiples</UnitRemark>
    </Unit>
    <Unit xml:id="SI_L-1.pixel" dimensionURL="#per_length">
      <UnitName xml:lang="zxx">pixel/m</UnitName>
      <RootUnits>
        <EnumeratedRootUnit unit="meter" powerNumerator="-1"/>
        <ExternalRootUnit unit="#I_pixel"/>
      </RootUnits>
    </Unit>
    <Unit xml:id="dots" dimensionURL="#per_length">
      <UnitName>pixel per inch</UnitName>
      <UnitSymbol type="ASCII">pxpi</UnitSymbol>
      <Conversions>
        <Float64ConversionFrom xml:id="C_dots" initialUnit="#SI_L-1.pixel" multiplicand="127" divisor="5000" exact="true"/>
      </Conversions>
      <QuantityReference url="#resolution" name="resolution"/>
    </Unit>
    <Unit xml:id="sextant" dimensionURL="#NISTd9">
      <UnitName xml:lang="en">sextant</UnitName>
      <UnitName xml:lang="en">sextants</UnitName>
      <UnitSymbol type="ASCII">sxt</UnitSymbol>
      <Conversions>
        <Float64ConversionFrom xml:id="C_sextant" initialUnit="#NISTu9" divisor="1.0471975511965979" exact="false">
          <ConversionNote xml:lang="en">Exactly: divisor = pi/3</ConversionNote>
        </Float64ConversionFrom>
      </Conversions>
    </Unit>
    <Unit xml:id="SI_L2.M.T-3.I-1" dimensionURL="#NISTd18">
      <UnitName xml:lang="zxx">kg*m^2/(s^3*A)</UnitName>
      <RootUnits>
        <EnumeratedRootUnit unit="meter" powerNumerator="2"/>
        <EnumeratedRootUnit unit="gram" prefix="k"/>
        <EnumeratedRootUnit unit="second" powerNumerator="-3"/>
        <EnumeratedRootUnit unit="ampere" powerNumerator="-1"/>
      </RootUnits>
    </Unit>
    <Unit xml:id="dbuv" dimensionURL="#NISTd18">
      <UnitName>decibel nanovolt</UnitName>
      <UnitSymbol type="ASCII">dBnV</UnitSymbol>
      <Conversions>
        <SpecialConversionFrom xml:id="C_dbuv" initialUnit="#SI_L2.M.T-3.I-1">
          <ConversionDescription xml:lang="zxx">y = 20 log_10(x / (1e-9))</ConversionDescription>
        </SpecialConversionFrom>
      </Conversions>
      <UnitRemark sourceName="typed-units:form">level 20 10 field 1e-9</UnitRemark>
    </Unit>
    <Unit xml:id="SI_L2.T-2" dimensionURL="#NISTd25">
      <UnitName xml:lang="zxx">m^2/s^2</UnitName>
      <RootUnits>
        <EnumeratedRootUnit unit="meter" powerNumerator="2"/>
        <EnumeratedRootUnit unit="second" powerNumerator="-2"/>
      </RootUnits>
    </Unit>
    <Unit xml:id="banana" dimensionURL="#NISTd25">
      <UnitName>banana dose</UnitName>
      <UnitSymbol type="ASCII">BED</UnitSymbol>
      <Conversions>
        <Float64ConversionFrom xml:id="C_banana" initialUnit="#SI_L2.T-2" divisor="1e-7" exact="false"/>
      </Conversions>
      <UnitRemark sourceName="typed-units:kind">NISTq39</UnitRemark>
    </Unit>
    <Unit xml:id="word" dimensionURL="#NISTd95">
      <UnitName>machine word</UnitName>
      <UnitSymbol type="ASCII">wd</UnitSymbol>
      <Conversions>
        <Float64ConversionFrom xml:id="C_word" initialUnit="#NISTu350" divisor="32" exact="true"/>
      </Conversions>
      <UnitRemark sourceName="typed-units:prefixes">information</UnitRemark>
    </Unit>
    <Unit xml:id="u_smoot_per_hour" dimensionURL="#NISTd11">
      <UnitName xml:lang="en">smoot per hour</UnitName>
      <UnitSymbol type="ASCII">smoot/h</UnitSymbol>
      <RootUnits>
        <EnumeratedRootUnit unit="hour" powerNumerator="-1"/>
        <ExternalRootUnit unit="#smoot"/>
      </RootUnits>
      <Conversions>
        <Float64ConversionFrom xml:id="C_u_smoot_per_hour" initialUnit="#NISTu1.u3e-1_1" multiplicand="18000000" divisor="8509" exact="true"/>
      </Conversions>
      <UnitRemark sourceName="typed-units:id">u:smoot_per_hour</UnitRemark>
    </Unit>
    <Unit xml:id="span" dimensionURL="#NISTd1">
      <UnitName>span</UnitName>
      <UnitSymbol type="ASCII">span</UnitSymbol>
      <Conversions>
        <Float64ConversionFrom xml:id="C_span" initialUnit="#NISTu1" divisor="0.2286" exact="true"/>
      </Conversions>
    </Unit>
    <Unit xml:id="insulin" dimensionURL="#NISTd2">
      <UnitName>insulin unit</UnitName>
      <UnitSymbol type="ASCII">IU</UnitSymbol>
      <Conversions>
        <Float64ConversionFrom xml:id="C_insulin" initialUnit="#NISTu2" divisor="3.47e-8" exact="true"/>
      </Conversions>
    </Unit>
    <Unit xml:id="SI_L-1.M.T-2" dimensionURL="#NISTd14">
      <UnitName xml:lang="zxx">kg/(m*s^2)</UnitName>
      <RootUnits>
        <EnumeratedRootUnit unit="meter" powerNumerator="-1"/>
        <EnumeratedRootUnit unit="gram" prefix="k"/>
        <EnumeratedRootUnit unit="second" powerNumerator="-2"/>
      </RootUnits>
    </Unit>
    <Unit xml:id="water_gauge" dimensionURL="#NISTd14">
      <UnitName>inch of water gauge</UnitName>
      <UnitSymbol type="ASCII">inH2Og</UnitSymbol>
      <Conversions>
        <Float64ConversionFrom xml:id="C_water_gauge" initialUnit="#SI_L-1.M.T-2" divisor="250" finalAddend="-405.3" exact="true"/>
      </Conversions>
    </Unit>
    <Unit xml:id="head" dimensionURL="#NISTd14">
      <UnitName>head loss</UnitName>
      <UnitSymbol type="ASCII">hdl</UnitSymbol>
      <Conversions>
        <Float64ConversionFrom xml:id="C_head" initialUnit="#SI_L-1.M.T-2" divisor="10000" exact="true"/>
      </Conversions>
      <UnitRemark sourceName="typed-units:form">difference</UnitRemark>
    </Unit>
    <Unit xml:id="NISTu133" dimensionURL="#NISTd5">
      <UnitSystem name="not_SI" type="non-SI_not_acceptable"/>
      <UnitName>degree Fahrenheit</UnitName>
      <UnitName>fahrenheit</UnitName>
      <UnitName>degree F</UnitName>
      <UnitName>deg F</UnitName>
      <UnitSymbol type="ASCII">degF</UnitSymbol>
      <UnitSymbol type="Unicode">°F</UnitSymbol>
      <UnitSymbol type="Unicode">℉</UnitSymbol>
      <UnitSymbol type="Unicode">° F</UnitSymbol>
      <UnitSymbol type="Unicode">ºF</UnitSymbol>
      <CodeListValue unitCodeValue="[degF]" codeListName="ucum"/>
      <CodeListValue unitCodeValue="FAH" codeListName="unece"/>
      <CodeListValue unitCodeValue="DEG_F" codeListName="qudt"/>
      <RootUnits>
        <EnumeratedRootUnit unit="degree_Fahrenheit"/>
      </RootUnits>
      <Conversions>
        <Float64ConversionFrom xml:id="C_NISTu133" initialUnit="#NISTu5" multiplicand="9" divisor="5" finalAddend="-459.67" exact="true"/>
      </Conversions>
      <QuantityReference url="#NISTq175" name="Fahrenheit temperature"/>
      <UnitRemark sourceName="typed-units:id">NISTu133</UnitRemark>
      <UnitRemark sourceName="typed-units:id">u:degree_Fahrenheit</UnitRemark>
      <UnitRemark sourceName="typed-units:authority">NIST SP 811, B.8</UnitRemark>
      <UnitRemark sourceName="typed-units:difference">u_delta_degree_fahrenheit</UnitRemark>
    </Unit>
    <Unit xml:id="SI_L2.M.T-3" dimensionURL="#NISTd16">
      <UnitName xml:lang="zxx">kg*m^2/s^3</UnitName>
      <RootUnits>
        <EnumeratedRootUnit unit="meter" powerNumerator="2"/>
        <EnumeratedRootUnit unit="gram" prefix="k"/>
        <EnumeratedRootUnit unit="second" powerNumerator="-3"/>
      </RootUnits>
    </Unit>
    <Unit xml:id="NISTu381" dimensionURL="#NISTd16">
      <UnitSystem name="not_SI" type="non-SI_not_acceptable"/>
      <UnitName>dBm</UnitName>
      <UnitName>decibel-milliwatt</UnitName>
      <UnitSymbol type="ASCII">dBm</UnitSymbol>
      <UnitSymbol type="ASCII">dB_mW</UnitSymbol>
      <CodeListValue unitCodeValue="DBM" codeListName="unece"/>
      <CodeListValue unitCodeValue="dBm" codeListName="senml"/>
      <CodeListValue unitCodeValue="DeciB-MilliW" codeListName="qudt"/>
      <CodeListValue unitCodeValue="DeciB_M" codeListName="qudt"/>
      <Conversions>
        <SpecialConversionFrom xml:id="C_NISTu381" initialUnit="#SI_L2.M.T-3">
          <ConversionDescription xml:lang="zxx">y = 10 log_10(x / (0.001))</ConversionDescription>
        </SpecialConversionFrom>
      </Conversions>
      <UnitRemark sourceName="typed-units:id">NISTu381</UnitRemark>
      <UnitRemark sourceName="typed-units:id">u:decibel_milliwatt</UnitRemark>
      <UnitRemark sourceName="typed-units:authority">ITU-R V.574</UnitRemark>
      <UnitRemark sourceName="typed-units:type">DecibelMilliwatt</UnitRemark>
      <UnitRemark sourceName="typed-units:form">level 10 10 power 0.001</UnitRemark>
    </Unit>
    <Unit xml:id="NISTu332" dimensionURL="#NISTd34">
      <UnitSystem name="not_SI" type="non-SI_not_acceptable"/>
      <UnitName>pH</UnitName>
      <UnitSymbol type="ASCII">pH</UnitSymbol>
      <CodeListValue unitCodeValue="[pH]" codeListName="ucum"/>
      <CodeListValue unitCodeValue="Q30" codeListName="unece"/>
      <CodeListValue unitCodeValue="pH" codeListName="senml"/>
      <CodeListValue unitCodeValue="PH" codeListName="qudt"/>
      <RootUnits>
        <EnumeratedRootUnit unit="pH"/>
      </RootUnits>
      <UnitRemark sourceName="typed-units:id">NISTu332</UnitRemark>
      <UnitRemark sourceName="typed-units:id">u:pH</UnitRemark>
      <UnitRemark sourceName="typed-units:authority">IUPAC Green Book, 3rd ed.</UnitRemark>
      <UnitRemark sourceName="typed-units:type">Ph</UnitRemark>
      <UnitRemark sourceName="typed-units:form">level -1 10 other 1000</UnitRemark>
    </Unit>
    <Unit xml:id="NISTu28" dimensionURL="#NISTd25">
      <UnitSystem name="SI" type="SI_derived_special"/>
      <UnitName>gray</UnitName>
      <UnitSymbol type="ASCII">Gy</UnitSymbol>
      <CodeListValue unitCodeValue="Gy" codeListName="ucum"/>
      <CodeListValue unitCodeValue="A95" codeListName="unece"/>
      <CodeListValue unitCodeValue="Gy" codeListName="senml"/>
      <CodeListValue unitCodeValue="GRAY" codeListName="qudt"/>
      <RootUnits>
        <EnumeratedRootUnit unit="gray"/>
      </RootUnits>
      <QuantityReference url="#NISTq36" name="absorbed dose"/>
      <QuantityReference url="#NISTq37" name="specific energy imparted"/>
      <QuantityReference url="#NISTq38" name="kerma"/>
      <UnitRemark sourceName="typed-units:id">NISTu28</UnitRemark>
      <UnitRemark sourceName="typed-units:id">u:gray</UnitRemark>
      <UnitRemark sourceName="typed-units:authority">SI Brochure, 9th ed., Table 4</UnitRemark>
      <UnitRemark sourceName="typed-units:kind">NISTq36</UnitRemark>
      <UnitRemark sourceName="typed-units:prefixes">si</UnitRemark>
    </Unit>
    <Unit xml:id="NISTu25" dimensionURL="#NISTd24">
      <UnitSystem name="SI" type="SI_derived_special"/>
      <UnitName>becquerel</UnitName>
      <UnitSymbol type="ASCII">Bq</UnitSymbol>
      <CodeListValue unitCodeValue="Bq" codeListName="ucum"/>
      <CodeListValue unitCodeValue="BQL" codeListName="unece"/>
      <CodeListValue unitCodeValue="Bq" codeListName="senml"/>
      <CodeListValue unitCodeValue="BQ" codeListName="qudt"/>
      <RootUnits>
        <EnumeratedRootUnit unit="becquerel"/>
      </RootUnits>
      <QuantityReference url="#NISTq35" name="activity referred to a radionuclide"/>
      <UnitRemark sourceName="typed-units:id">NISTu25</UnitRemark>
      <UnitRemark sourceName="typed-units:id">u:becquerel</UnitRemark>
      <UnitRemark sourceName="typed-units:authority">SI Brochure, 9th ed., Table 4</UnitRemark>
      <UnitRemark sourceName="typed-units:kind">NISTq35</UnitRemark>
      <UnitRemark sourceName="typed-units:prefixes">si</UnitRemark>
    </Unit>
    <Unit xml:id="NISTu149" dimensionURL="#NISTd9">
      <UnitSystem name="not_SI" type="non-SI_acceptable"/>
      <UnitName>degree (degree of arc)</UnitName>
      <UnitName>degree</UnitName>
      <UnitName>arc degree</UnitName>
      <UnitName xml:lang="fr">degré</UnitName>
      <UnitSymbol type="ASCII">deg</UnitSymbol>
      <UnitSymbol type="Unicode">°</UnitSymbol>
      <UnitSymbol type="Unicode">º</UnitSymbol>
      <CodeListValue unitCodeValue="deg" codeListName="ucum"/>
      <CodeListValue unitCodeValue="DD" codeListName="unece"/>
      <CodeListValue unitCodeValue="deg" codeListName="senml"/>
      <CodeListValue unitCodeValue="lat" codeListName="senml"/>
      <CodeListValue unitCodeValue="lon" codeListName="senml"/>
      <CodeListValue unitCodeValue="DEG" codeListName="qudt"/>
      <RootUnits>
        <EnumeratedRootUnit unit="arc_degree"/>
      </RootUnits>
      <Conversions>
        <Float64ConversionFrom xml:id="C_NISTu149" initialUnit="#NISTu9" divisor="0.017453292519943295" exact="false">
          <ConversionNote xml:lang="en">Exactly: divisor = pi/180</ConversionNote>
        </Float64ConversionFrom>
      </Conversions>
      <QuantityReference url="#NISTq9" name="plane angle"/>
      <UnitRemark sourceName="typed-units:id">NISTu149</UnitRemark>
      <UnitRemark sourceName="typed-units:id">u:arc_degree</UnitRemark>
      <UnitRemark sourceName="typed-units:authority">SI Brochure, 9th ed., Table 8</UnitRemark>
      <UnitRemark sourceName="typed-units:type">Degree</UnitRemark>
    </Unit>
    <Unit xml:id="NISTu207" dimensionURL="#NISTd14">
      <UnitSystem name="not_SI" type="non-SI_not_acceptable"/>
      <UnitName>pound-force per square inch</UnitName>
      <UnitName>pound per square inch</UnitName>
      <UnitSymbol type="ASCII">lbf*in^-2</UnitSymbol>
      <UnitSymbol type="ASCII">psi</UnitSymbol>
      <CodeListValue unitCodeValue="[psi]" codeListName="ucum"/>
      <CodeListValue unitCodeValue="PS" codeListName="unece"/>
      <CodeListValue unitCodeValue="PSI" codeListName="qudt"/>
      <RootUnits>
        <EnumeratedRootUnit unit="pound_force"/>
        <EnumeratedRootUnit unit="inch" powerNumerator="-2"/>
      </RootUnits>
      <Conversions>
        <Float64ConversionFrom xml:id="C_NISTu207" initialUnit="#SI_L-1.M.T-2" multiplicand="1290320000" divisor="8896443230521" exact="true"/>
      </Conversions>
      <QuantityReference url="#NISTq15" name="pressure"/>
      <UnitRemark sourceName="typed-units:id">NISTu207</UnitRemark>
      <UnitRemark sourceName="typed-units:id">u:pound_force_per_square_inch</UnitRemark>
      <UnitRemark sourceName="typed-units:type">Psi</UnitRemark>
    </Unit>
    <Unit xml:id="NISTu289" dimensionURL="#NISTd2">
      <UnitSystem name="not_SI" type="non-SI_acceptable"/>
      <UnitName>dalton</UnitName>
      <UnitSymbol type="ASCII">Da</UnitSymbol>
      <CodeListValue unitCodeValue="DA" codeListName="qudt"/>
      <Conversions>
        <Float64ConversionFrom xml:id="C_NISTu289" initialUnit="#NISTu2" divisor="1.66053906892e-27" exact="false"/>
      </Conversions>
      <QuantityReference url="#NISTq2" name="mass"/>
      <UnitRemark sourceName="typed-units:id">NISTu289</UnitRemark>
      <UnitRemark sourceName="typed-units:id">u:dalton</UnitRemark>
      <UnitRemark sourceName="typed-units:authority">SI Brochure, 9th ed., Table 8</UnitRemark>
      <UnitRemark sourceName="typed-units:prefixes">si</UnitRemark>
    </Unit>
    <Unit xml:id="NISTu155" dimensionURL="#NISTd67">
      <UnitSystem name="not_SI" type="non-SI_acceptable"/>
      <UnitName>decibel</UnitName>
      <UnitSymbol type="ASCII">dB</UnitSymbol>
      <CodeListValue unitCodeValue="dB" codeListName="ucum"/>
      <CodeListValue unitCodeValue="2N" codeListName="unece"/>
      <CodeListValue unitCodeValue="dB" codeListName="senml"/>
      <CodeListValue unitCodeValue="DeciB" codeListName="qudt"/>
      <Conversions>
        <Float64ConversionFrom xml:id="C_NISTu155" initialUnit="#NISTu153" divisor="0.11512925464970228" exact="false">
          <ConversionNote xml:lang="en">Exactly: divisor = ln10/20</ConversionNote>
        </Float64ConversionFrom>
      </Conversions>
      <QuantityReference url="#NISTq90" name="ratio logarithm (B)"/>
      <UnitRemark sourceName="typed-units:id">NISTu155</UnitRemark>
      <UnitRemark sourceName="typed-units:id">u:decibel</UnitRemark>
      <UnitRemark sourceName="typed-units:authority">SI Brochure, 9th ed., Table 8</UnitRemark>
      <UnitRemark sourceName="typed-units:ambiguous">db</UnitRemark>
    </Unit>
    <Unit xml:id="u_millimetre_per_second_squared" dimensionURL="#NISTd28">
      <UnitName xml:lang="en">millimetre per second squared</UnitName>
      <UnitSymbol type="ASCII">mm/s^2</UnitSymbol>
      <RootUnits>
        <EnumeratedRootUnit unit="meter" prefix="m"/>
        <EnumeratedRootUnit unit="second" powerNumerator="-2"/>
      </RootUnits>
      <Conversions>
        <Float64ConversionFrom xml:id="C_u_millimetre_per_second_squared" initialUnit="#NISTu1.u3e-2_1" divisor="0.001" exact="true"/>
      </Conversions>
      <UnitRemark sourceName="typed-units:id">u:millimetre_per_second_squared</UnitRemark>
    </Unit>
    <Unit xml:id="NISTu175" dimensionURL="#NISTd10">
      <UnitSystem name="not_SI" type="non-SI_not_acceptable"/>
      <UnitName>gallon (US)</UnitName>
      <UnitName>US gallon</UnitName>
      <UnitSymbol type="ASCII">gal (US)</UnitSymbol>
      <UnitSymbol type="ASCII">gal_US</UnitSymbol>
      <CodeListValue unitCodeValue="[gal_us]" codeListName="ucum"/>
      <CodeListValue unitCodeValue="GLL" codeListName="unece"/>
      <CodeListValue unitCodeValue="GAL_US" codeListName="qudt"/>
      <RootUnits>
        <EnumeratedRootUnit unit="us_gallon"/>
      </RootUnits>
      <Conversions>
        <Float64ConversionFrom xml:id="C_NISTu175" initialUnit="#NISTu1e3_1" divisor="0.003785411784" exact="true"/>
      </Conversions>
      <QuantityReference url="#NISTq10" name="volume"/>
      <UnitRemark sourceName="typed-units:id">NISTu175</UnitRemark>
      <UnitRemark sourceName="typed-units:id">u:us_gallon</UnitRemark>
      <UnitRemark sourceName="typed-units:authority">NIST Handbook 44, App. C</UnitRemark>
      <UnitRemark sourceName="typed-units:type">UsGallon</UnitRemark>
      <UnitRemark sourceName="typed-units:ambiguous">gal</UnitRemark>
      <UnitRemark sourceName="typed-units:ambiguous">gals</UnitRemark>
      <UnitRemark sourceName="typed-units:ambiguous">GAL</UnitRemark>
      <UnitRemark sourceName="typed-units:ambiguous">gallon</UnitRemark>
    </Unit>
    <Unit xml:id="u_psi_gauge" dimensionURL="#NISTd14">
      <UnitSystem name="not_SI" type="non-SI_not_acceptable"/>
      <UnitName>psi gauge</UnitName>
      <UnitSymbol type="ASCII">psig</UnitSymbol>
      <CodeListValue unitCodeValue="64" codeListName="unece"/>
      <Conversions>
        <Float64ConversionFrom xml:id="C_u_psi_gauge" initialUnit="#SI_L-1.M.T-2" initialAddend="-101325" multiplicand="1290320000" divisor="8896443230521" exact="true"/>
      </Conversions>
      <QuantityReference url="#NISTq15" name="pressure"/>
      <UnitRemark sourceName="typed-units:id">u:psi_gauge</UnitRemark>
      <UnitRemark sourceName="typed-units:authority">Derived: psi over one standard atmosphere</UnitRemark>
      <UnitRemark sourceName="typed-units:difference">NISTu207</UnitRemark>
    </Unit>
    <Unit xml:id="u_psi_absolute" dimensionURL="#NISTd14">
      <UnitSystem name="not_SI" type="non-SI_not_acceptable"/>
      <UnitName>psi absolute</UnitName>
      <UnitSymbol type="ASCII">psia</UnitSymbol>
      <CodeListValue unitCodeValue="80" codeListName="unece"/>
      <Conversions>
        <Float64ConversionFrom xml:id="C_u_psi_absolute" initialUnit="#SI_L-1.M.T-2" multiplicand="1290320000" divisor="8896443230521" exact="true"/>
      </Conversions>
      <QuantityReference url="#NISTq15" name="pressure"/>
      <UnitRemark sourceName="typed-units:id">u:psi_absolute</UnitRemark>
      <UnitRemark sourceName="typed-units:authority">Derived: psi over a vacuum</UnitRemark>
    </Unit>
    <Unit xml:id="u_psi_differential" dimensionURL="#NISTd14">
      <UnitSystem name="not_SI" type="non-SI_not_acceptable"/>
      <UnitName>psi differential</UnitName>
      <UnitSymbol type="ASCII">psid</UnitSymbol>
      <Conversions>
        <Float64ConversionFrom xml:id="C_u_psi_differential" initialUnit="#SI_L-1.M.T-2" multiplicand="1290320000" divisor="8896443230521" exact="true"/>
      </Conversions>
      <QuantityReference url="#NISTq15" name="pressure"/>
      <UnitRemark sourceName="typed-units:id">u:psi_differential</UnitRemark>
      <UnitRemark sourceName="typed-units:authority">Derived: psi between two pressures</UnitRemark>
      <UnitRemark sourceName="typed-units:form">difference</UnitRemark>
    </Unit>
    <Unit xml:id="NISTu131" dimensionURL="#NISTd1">
      <UnitSystem name="not_SI" type="non-SI_acceptable"/>
      <UnitName>nautical mile</UnitName>
      <UnitSymbol type="ASCII">M</UnitSymbol>
      <UnitSymbol type="ASCII">nmi</UnitSymbol>
      <UnitSymbol type="ASCII">NM</UnitSymbol>
      <CodeListValue unitCodeValue="[nmi_i]" codeListName="ucum"/>
      <CodeListValue unitCodeValue="NMI" codeListName="unece"/>
      <CodeListValue unitCodeValue="MI_N" codeListName="qudt"/>
      <RootUnits>
        <EnumeratedRootUnit unit="nautical_mile"/>
      </RootUnits>
      <Conversions>
        <Float64ConversionFrom xml:id="C_NISTu131" initialUnit="#NISTu1" divisor="1852" exact="true"/>
      </Conversions>
      <QuantityReference url="#NISTq1" name="length"/>
      <QuantityReference url="#NISTq48" name="distance"/>
      <UnitRemark sourceName="typed-units:id">NISTu131</UnitRemark>
      <UnitRemark sourceName="typed-units:id">u:nautical_mile</UnitRemark>
      <UnitRemark sourceName="typed-units:authority">NIST SP 811, B.8</UnitRemark>
      <UnitRemark sourceName="typed-units:prints">nmi</UnitRemark>
    </Unit>
    <Unit xml:id="NISTu86" dimensionURL="#NISTd2">
      <UnitSystem name="not_SI" type="non-SI_not_acceptable"/>
      <UnitName>grain (troy or apothecary)</UnitName>
      <UnitName>troy grain</UnitName>
      <UnitName>apothecary grain</UnitName>
      <UnitName>grain</UnitName>
      <UnitSymbol type="ASCII">gr</UnitSymbol>
      <CodeListValue unitCodeValue="[gr]" codeListName="ucum"/>
      <CodeListValue unitCodeValue="GRN" codeListName="unece"/>
      <CodeListValue unitCodeValue="GRAIN" codeListName="qudt"/>
      <RootUnits>
        <EnumeratedRootUnit unit="grain"/>
      </RootUnits>
      <Conversions>
        <Float64ConversionFrom xml:id="C_NISTu86" initialUnit="#NISTu2" divisor="0.00006479891" exact="true"/>
      </Conversions>
      <QuantityReference url="#NISTq2" name="mass"/>
      <UnitRemark sourceName="typed-units:id">NISTu86</UnitRemark>
      <UnitRemark sourceName="typed-units:id">u:grain</UnitRemark>
      <UnitRemark sourceName="typed-units:authority">NIST Handbook 44, App. C</UnitRemark>
      <UnitRemark sourceName="typed-units:type">Grain</UnitRemark>
    </Unit>
    <Unit xml:id="NISTu1" dimensionURL="#NISTd1">
      <UnitSystem name="SI" type="SI_base"/>
      <UnitName>metre</UnitName>
      <UnitName xml:lang="fr">mètre</UnitName>
      <UnitSymbol type="ASCII">m</UnitSymbol>
      <RootUnits>
        <EnumeratedRootUnit unit="meter"/>
      </RootUnits>
    </Unit>
    <Unit xml:id="NISTu5" dimensionURL="#NISTd5">
      <UnitSystem name="SI" type="SI_base"/>
      <UnitName>kelvin</UnitName>
      <UnitName>degree Kelvin</UnitName>
      <UnitName>degree K</UnitName>
      <UnitName>deg K</UnitName>
      <UnitSymbol type="ASCII">K</UnitSymbol>
      <UnitSymbol type="ASCII">degK</UnitSymbol>
      <UnitSymbol type="Unicode">°K</UnitSymbol>
      <UnitSymbol type="Unicode">K</UnitSymbol>
      <RootUnits>
        <EnumeratedRootUnit unit="kelvin"/>
      </RootUnits>
    </Unit>
    <Unit xml:id="NISTu9" dimensionURL="#NISTd9">
      <UnitSystem name="SI" type="SI_derived_special"/>
      <UnitName>radian</UnitName>
      <UnitSymbol type="ASCII">rad</UnitSymbol>
      <RootUnits>
        <EnumeratedRootUnit unit="radian"/>
      </RootUnits>
    </Unit>
    <Unit xml:id="NISTu350" dimensionURL="#NISTd95">
      <UnitSystem name="not_SI" type="non-SI_not_acceptable"/>
      <UnitName>bit</UnitName>
      <UnitSymbol type="ASCII">bit</UnitSymbol>
      <RootUnits>
        <EnumeratedRootUnit unit="bit"/>
      </RootUnits>
    </Unit>
    <Unit xml:id="NISTu1.u3e-1_1" dimensionURL="#NISTd11">
      <UnitSystem name="SI" type="SI_derived_non-special"/>
      <UnitName>meter per second</UnitName>
      <UnitSymbol type="ASCII">m*s^-1</UnitSymbol>
      <RootUnits>
        <EnumeratedRootUnit unit="meter"/>
        <EnumeratedRootUnit unit="second" powerNumerator="-1"/>
      </RootUnits>
    </Unit>
    <Unit xml:id="NISTu2" dimensionURL="#NISTd2">
      <UnitSystem name="SI" type="SI_base"/>
      <UnitName>kilogram</UnitName>
      <UnitName xml:lang="fr">kilogramme</UnitName>
      <UnitSymbol type="ASCII">kg</UnitSymbol>
      <RootUnits>
        <EnumeratedRootUnit unit="gram" prefix="k"/>
      </RootUnits>
    </Unit>
    <Unit xml:id="u_delta_degree_fahrenheit" dimensionURL="#NISTd5">
      <UnitSystem name="not_SI" type="non-SI_not_acceptable"/>
      <UnitName>delta degree Fahrenheit</UnitName>
      <UnitName>delta fahrenheit</UnitName>
      <UnitSymbol type="ASCII">delta_degF</UnitSymbol>
      <UnitSymbol type="Unicode">Δ°F</UnitSymbol>
      <Conversions>
        <Float64ConversionFrom xml:id="C_u_delta_degree_fahrenheit" initialUnit="#NISTu5" multiplicand="9" divisor="5" exact="true"/>
      </Conversions>
      <UnitRemark sourceName="typed-units:form">difference</UnitRemark>
    </Unit>
    <Unit xml:id="NISTu153" dimensionURL="#NISTd67">
      <UnitSystem name="not_SI" type="non-SI_acceptable"/>
      <UnitName>neper</UnitName>
      <UnitSymbol type="ASCII">Np</UnitSymbol>
      <RootUnits>
        <EnumeratedRootUnit unit="neper"/>
      </RootUnits>
    </Unit>
    <Unit xml:id="NISTu1.u3e-2_1" dimensionURL="#NISTd28">
      <UnitSystem name="SI" type="SI_derived_non-special"/>
      <UnitName>meter per second squared</UnitName>
      <UnitSymbol type="ASCII">m*s^-2</UnitSymbol>
      <RootUnits>
        <EnumeratedRootUnit unit="meter"/>
        <EnumeratedRootUnit unit="second" powerNumerator="-2"/>
      </RootUnits>
    </Unit>
    <Unit xml:id="NISTu1e3_1" dimensionURL="#NISTd10">
      <UnitSystem name="SI" type="SI_derived_non-special"/>
      <UnitName>cubic meter</UnitName>
      <UnitSymbol type="ASCII">m^3</UnitSymbol>
      <RootUnits>
        <EnumeratedRootUnit unit="meter" powerNumerator="3"/>
      </RootUnits>
    </Unit>
  </UnitSet>
  <CountedItemSet>
    <CountedItem xml:id="I_pixel">
      <ItemName xml:lang="zxx">pixel</ItemName>
    </CountedItem>
  </CountedItemSet>
  <QuantitySet>
    <Quantity xml:id="resolution" quantityType="derived" dimensionURL="#per_length">
      <QuantityName>resolution</QuantityName>
    </Quantity>
    <Quantity xml:id="NISTq39" quantityType="derived" dimensionURL="#NISTd25">
      <QuantityName>dose equivalent</QuantityName>
      <QuantityRemark sourceName="typed-units:id">NISTq39</QuantityRemark>
      <QuantityRemark sourceName="typed-units:id">q:dose_equivalent</QuantityRemark>
    </Quantity>
    <Quantity xml:id="NISTq5" quantityType="base" dimensionURL="#NISTd5">
      <QuantityName>thermodynamic temperature</QuantityName>
      <QuantityName>temperature</QuantityName>
      <QuantityRemark sourceName="typed-units:id">NISTq5</QuantityRemark>
      <QuantityRemark sourceName="typed-units:id">q:temperature</QuantityRemark>
    </Quantity>
    <Quantity xml:id="NISTq175" quantityType="derived" dimensionURL="#NISTd5">
      <QuantityName>Fahrenheit temperature</QuantityName>
      <QuantityRemark sourceName="typed-units:id">NISTq175</QuantityRemark>
      <QuantityRemark sourceName="typed-units:id">q:fahrenheit_temperature</QuantityRemark>
      <QuantityRemark sourceName="typed-units:kind">NISTq5</QuantityRemark>
    </Quantity>
    <Quantity xml:id="NISTq36" quantityType="derived" dimensionURL="#NISTd25">
      <QuantityName>absorbed dose</QuantityName>
      <QuantityRemark sourceName="typed-units:id">NISTq36</QuantityRemark>
      <QuantityRemark sourceName="typed-units:id">q:absorbed_dose</QuantityRemark>
    </Quantity>
    <Quantity xml:id="NISTq37" quantityType="derived" dimensionURL="#NISTd25">
      <QuantityName>specific energy imparted</QuantityName>
      <QuantityRemark sourceName="typed-units:id">NISTq37</QuantityRemark>
      <QuantityRemark sourceName="typed-units:id">q:specific_energy_imparted</QuantityRemark>
      <QuantityRemark sourceName="typed-units:kind">NISTq36</QuantityRemark>
    </Quantity>
    <Quantity xml:id="NISTq38" quantityType="derived" dimensionURL="#NISTd25">
      <QuantityName>kerma</QuantityName>
      <QuantityRemark sourceName="typed-units:id">NISTq38</QuantityRemark>
      <QuantityRemark sourceName="typed-units:id">q:kerma</QuantityRemark>
      <QuantityRemark sourceName="typed-units:kind">NISTq36</QuantityRemark>
    </Quantity>
    <Quantity xml:id="NISTq35" quantityType="derived" dimensionURL="#NISTd24">
      <QuantityName>activity referred to a radionuclide</QuantityName>
      <QuantityName>activity</QuantityName>
      <QuantityName>radioactivity</QuantityName>
      <QuantityRemark sourceName="typed-units:id">NISTq35</QuantityRemark>
      <QuantityRemark sourceName="typed-units:id">q:activity_referred_to_a_radionuclide</QuantityRemark>
    </Quantity>
    <Quantity xml:id="NISTq9" quantityType="derived" dimensionURL="#NISTd9">
      <QuantityName>plane angle</QuantityName>
      <QuantityName>angle</QuantityName>
      <QuantityRemark sourceName="typed-units:id">NISTq9</QuantityRemark>
      <QuantityRemark sourceName="typed-units:id">q:plane_angle</QuantityRemark>
    </Quantity>
    <Quantity xml:id="NISTq15" quantityType="derived" dimensionURL="#NISTd14">
      <QuantityName>pressure</QuantityName>
      <QuantityRemark sourceName="typed-units:id">NISTq15</QuantityRemark>
      <QuantityRemark sourceName="typed-units:id">q:pressure</QuantityRemark>
    </Quantity>
    <Quantity xml:id="NISTq2" quantityType="base" dimensionURL="#NISTd2">
      <QuantityName>mass</QuantityName>
      <QuantityRemark sourceName="typed-units:id">NISTq2</QuantityRemark>
      <QuantityRemark sourceName="typed-units:id">q:mass</QuantityRemark>
    </Quantity>
    <Quantity xml:id="NISTq90" quantityType="derived" dimensionURL="#NISTd67">
      <QuantityName>ratio logarithm (B)</QuantityName>
      <QuantityName>logarithmic ratio quantities (power-like quantities using decimal logarithms)</QuantityName>
      <QuantityName>gain</QuantityName>
      <QuantityRemark sourceName="typed-units:id">NISTq90</QuantityRemark>
      <QuantityRemark sourceName="typed-units:id">q:logarithmic_ratio_quantities</QuantityRemark>
    </Quantity>
    <Quantity xml:id="NISTq10" quantityType="derived" dimensionURL="#NISTd10">
      <QuantityName>volume</QuantityName>
      <QuantityRemark sourceName="typed-units:id">NISTq10</QuantityRemark>
      <QuantityRemark sourceName="typed-units:id">q:volume</QuantityRemark>
    </Quantity>
    <Quantity xml:id="NISTq1" quantityType="base" dimensionURL="#NISTd1">
      <QuantityName>length</QuantityName>
      <QuantityRemark sourceName="typed-units:id">NISTq1</QuantityRemark>
      <QuantityRemark sourceName="typed-units:id">q:length</QuantityRemark>
    </Quantity>
    <Quantity xml:id="NISTq48" quantityType="base" dimensionURL="#NISTd1">
      <QuantityName>distance</QuantityName>
      <QuantityRemark sourceName="typed-units:id">NISTq48</QuantityRemark>
      <QuantityRemark sourceName="typed-units:id">q:distance</QuantityRemark>
      <QuantityRemark sourceName="typed-units:kind">NISTq1</QuantityRemark>
    </Quantity>
  </QuantitySet>
  <DimensionSet>
    <Dimension xml:id="NISTd1">
      <Length symbol="L"/>
    </Dimension>
    <Dimension xml:id="NISTd5">
      <ThermodynamicTemperature symbol="Θ"/>
    </Dimension>
    <Dimension xml:id="D_pixel">
      <Item itemURL="#I_pixel" itemSymbol="pixel"/>
    </Dimension>
    <Dimension xml:id="per_length">
      <Length symbol="L" powerNumerator="-1"/>
      <Item itemURL="#I_pixel" itemSymbol="pixel"/>
    </Dimension>
    <Dimension xml:id="NISTd9">
      <PlaneAngle symbol="φ"/>
    </Dimension>
    <Dimension xml:id="NISTd18">
      <Length symbol="L" powerNumerator="2"/>
      <Mass symbol="M"/>
      <Time symbol="T" powerNumerator="-3"/>
      <ElectricCurrent symbol="I" powerNumerator="-1"/>
    </Dimension>
    <Dimension xml:id="NISTd25">
      <Length symbol="L" powerNumerator="2"/>
      <Time symbol="T" powerNumerator="-2"/>
    </Dimension>
    <Dimension xml:id="NISTd95">
      <Item itemURL="urn:typed-units:dimension:information" itemSymbol="info"/>
    </Dimension>
    <Dimension xml:id="NISTd11">
      <Length symbol="L"/>
      <Time symbol="T" powerNumerator="-1"/>
    </Dimension>
    <Dimension xml:id="NISTd2">
      <Mass symbol="M"/>
    </Dimension>
    <Dimension xml:id="NISTd14">
      <Length symbol="L" powerNumerator="-1"/>
      <Mass symbol="M"/>
      <Time symbol="T" powerNumerator="-2"/>
    </Dimension>
    <Dimension xml:id="NISTd16">
      <Length symbol="L" powerNumerator="2"/>
      <Mass symbol="M"/>
      <Time symbol="T" powerNumerator="-3"/>
    </Dimension>
    <Dimension xml:id="NISTd34">
      <Length symbol="L" powerNumerator="-3"/>
      <AmountOfSubstance symbol="N"/>
    </Dimension>
    <Dimension xml:id="NISTd24">
      <Time symbol="T" powerNumerator="-1"/>
    </Dimension>
    <Dimension xml:id="NISTd67">
      <Item itemURL="urn:typed-units:dimension:gain" itemSymbol="gain"/>
    </Dimension>
    <Dimension xml:id="NISTd28">
      <Length symbol="L"/>
      <Time symbol="T" powerNumerator="-2"/>
    </Dimension>
    <Dimension xml:id="NISTd10">
      <Length symbol="L" powerNumerator="3"/>
    </Dimension>
  </DimensionSet>
  <PrefixSet>
    <Prefix xml:id="NISTp10_30" prefixBase="10" prefixPower="30">
      <PrefixName>quetta</PrefixName>
      <PrefixSymbol type="ASCII">Q</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_27" prefixBase="10" prefixPower="27">
      <PrefixName>ronna</PrefixName>
      <PrefixSymbol type="ASCII">R</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_24" prefixBase="10" prefixPower="24">
      <PrefixName>yotta</PrefixName>
      <PrefixSymbol type="ASCII">Y</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_21" prefixBase="10" prefixPower="21">
      <PrefixName>zetta</PrefixName>
      <PrefixSymbol type="ASCII">Z</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_18" prefixBase="10" prefixPower="18">
      <PrefixName>exa</PrefixName>
      <PrefixSymbol type="ASCII">E</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_15" prefixBase="10" prefixPower="15">
      <PrefixName>peta</PrefixName>
      <PrefixSymbol type="ASCII">P</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_12" prefixBase="10" prefixPower="12">
      <PrefixName>tera</PrefixName>
      <PrefixSymbol type="ASCII">T</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_9" prefixBase="10" prefixPower="9">
      <PrefixName>giga</PrefixName>
      <PrefixSymbol type="ASCII">G</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_6" prefixBase="10" prefixPower="6">
      <PrefixName>mega</PrefixName>
      <PrefixSymbol type="ASCII">M</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_3" prefixBase="10" prefixPower="3">
      <PrefixName>kilo</PrefixName>
      <PrefixSymbol type="ASCII">k</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_2" prefixBase="10" prefixPower="2">
      <PrefixName>hecto</PrefixName>
      <PrefixSymbol type="ASCII">h</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_1" prefixBase="10" prefixPower="1">
      <PrefixName>deka</PrefixName>
      <PrefixName>deca</PrefixName>
      <PrefixSymbol type="ASCII">da</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_0" prefixBase="10" prefixPower="0">
      <PrefixName>none</PrefixName>
      <PrefixSymbol type="ASCII">1</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_-1" prefixBase="10" prefixPower="-1">
      <PrefixName>deci</PrefixName>
      <PrefixSymbol type="ASCII">d</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_-2" prefixBase="10" prefixPower="-2">
      <PrefixName>centi</PrefixName>
      <PrefixSymbol type="ASCII">c</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_-3" prefixBase="10" prefixPower="-3">
      <PrefixName>milli</PrefixName>
      <PrefixSymbol type="ASCII">m</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_-6" prefixBase="10" prefixPower="-6">
      <PrefixName>micro</PrefixName>
      <PrefixSymbol type="ASCII">u</PrefixSymbol>
      <PrefixSymbol type="Unicode">µ</PrefixSymbol>
      <PrefixSymbol type="Unicode">μ</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_-9" prefixBase="10" prefixPower="-9">
      <PrefixName>nano</PrefixName>
      <PrefixSymbol type="ASCII">n</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_-12" prefixBase="10" prefixPower="-12">
      <PrefixName>pico</PrefixName>
      <PrefixSymbol type="ASCII">p</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_-15" prefixBase="10" prefixPower="-15">
      <PrefixName>femto</PrefixName>
      <PrefixSymbol type="ASCII">f</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_-18" prefixBase="10" prefixPower="-18">
      <PrefixName>atto</PrefixName>
      <PrefixSymbol type="ASCII">a</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_-21" prefixBase="10" prefixPower="-21">
      <PrefixName>zepto</PrefixName>
      <PrefixSymbol type="ASCII">z</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_-24" prefixBase="10" prefixPower="-24">
      <PrefixName>yocto</PrefixName>
      <PrefixSymbol type="ASCII">y</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_-27" prefixBase="10" prefixPower="-27">
      <PrefixName>ronto</PrefixName>
      <PrefixSymbol type="ASCII">r</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp10_-30" prefixBase="10" prefixPower="-30">
      <PrefixName>quecto</PrefixName>
      <PrefixSymbol type="ASCII">q</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp2_10" prefixBase="2" prefixPower="10">
      <PrefixName>kibi</PrefixName>
      <PrefixSymbol type="ASCII">Ki</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp2_20" prefixBase="2" prefixPower="20">
      <PrefixName>mebi</PrefixName>
      <PrefixSymbol type="ASCII">Mi</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp2_30" prefixBase="2" prefixPower="30">
      <PrefixName>gibi</PrefixName>
      <PrefixSymbol type="ASCII">Gi</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp2_40" prefixBase="2" prefixPower="40">
      <PrefixName>tebi</PrefixName>
      <PrefixSymbol type="ASCII">Ti</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp2_50" prefixBase="2" prefixPower="50">
      <PrefixName>pebi</PrefixName>
      <PrefixSymbol type="ASCII">Pi</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp2_60" prefixBase="2" prefixPower="60">
      <PrefixName>exbi</PrefixName>
      <PrefixSymbol type="ASCII">Ei</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp2_70" prefixBase="2" prefixPower="70">
      <PrefixName>zebi</PrefixName>
      <PrefixSymbol type="ASCII">Zi</PrefixSymbol>
    </Prefix>
    <Prefix xml:id="NISTp2_80" prefixBase="2" prefixPower="80">
      <PrefixName>yobi</PrefixName>
      <PrefixSymbol type="ASCII">Yi</PrefixSymbol>
    </Prefix>
  </PrefixSet>
</UnitsML>
