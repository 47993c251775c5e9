<?xml version="1.0" encoding="UTF-8"?>
<cml xmlns="http://www.xml-cml.org/schema" xmlns:h="http://www.w3.org/1999/xhtml" xmlns:convention="http://www.xml-cml.org/convention/" xmlns:unitType="http://www.xml-cml.org/unit/unitType/" xmlns:si="http://www.xml-cml.org/unit/si/" xmlns:tu="urn:typed-units" xmlns:unit="https://example.org/units/" xmlns:type="https://example.org/units/types/">
  <unitTypeList convention="convention:unitType-dictionary" namespace="https://example.org/units/types/" title="Unit types">
    <description><h:p>Unit types written by typed-units.</h:p></description>
    <unitType id="pixel" name="pixel" title="pixel" tu:tag="2051993369 pixel" tu:byIdOnly="true">
      <dimension name="pixel" unitType="type:pixel" power="1"/>
      <definition><h:p>A quantity of dimension pixel.</h:p></definition>
    </unitType>
    <unitType id="resolution" name="resolution" title="resolution" tu:byIdOnly="true">
      <dimension name="length" unitType="unitType:length" power="-1"/>
      <dimension name="pixel" unitType="type:pixel" power="1"/>
      <definition><h:p>A quantity of dimension pixel/length.</h:p></definition>
    </unitType>
    <unitType id="information" name="information" title="information" tu:byIdOnly="true">
      <dimension name="information" unitType="type:information" power="1"/>
      <definition><h:p>A quantity of dimension information.</h:p></definition>
    </unitType>
    <unitType id="gain" name="gain" title="gain" tu:tag="3618708638 gain" tu:byIdOnly="true">
      <dimension name="gain" unitType="type:gain" power="1"/>
      <definition><h:p>A quantity of dimension gain.</h:p></definition>
    </unitType>
    <unitType id="ratio_logarithm__B_" name="ratio logarithm (B)" title="ratio logarithm (B)" tu:byIdOnly="true">
      <dimension name="gain" unitType="type:gain" power="1"/>
      <definition><h:p>A quantity of dimension gain.</h:p></definition>
    </unitType>
  </unitTypeList>
  <unitList convention="convention:unit-dictionary" namespace="https://example.org/units/" title="Units">
    <description><h:p>Units written by typed-units.</h:p></description>
    <unit id="smoot" title="smoot" symbol="smoot" unitType="unitType:length" parentSI="si:m" multiplierToSI="1.7018" tu:dimension="L" tu:multiplier="1.7018">
      <definition><h:p>Equal to 1.7018 m.</h:p></definition>
    </unit>
    <unit id="reaumur" title="degree Reaumur" symbol="degRe" unitType="unitType:temperature" parentSI="si:k" multiplierToSI="1.25" constantToSI="273.15" tu:dimension="Theta" tu:multiplier="1.25" tu:constant="273.15">
      <definition><h:p>Steps of 1.25 K, counted from 273.15 K.</h:p></definition>
    </unit>
    <unit id="pixel" title="pixel" symbol="px" unitType="type:pixel" parentSI="unit:si.pixel" multiplierToSI="1" tu:multiplier="1">
      <definition><h:p>Equal to 1 pixel.</h:p></definition>
    </unit>
    <unit id="dots" title="pixel per inch" symbol="pxpi" unitType="type:resolution" parentSI="unit:si.pixel.per.m" multiplierToSI="39.37007874015748" tu:multiplier="5000/127">
      <definition><h:p>Equal to 5000/127 pixel/m.</h:p></definition>
    </unit>
    <unit id="sextant" title="sextant" symbol="sxt" unitType="unitType:angle" parentSI="si:radian" multiplierToSI="1.0471975511965979" tu:dimension="phi" tu:multiplier="pi/3">
      <definition><h:p>Equal to pi/3 rad.</h:p></definition>
      <tu:name xml:lang="en" plural="sextants">sextant</tu:name>
    </unit>
    <unit id="dbuv" title="decibel nanovolt" symbol="dBnV" unitType="unitType:electric_potential_difference" parentSI="si:volt" multiplierToSI="NaN" tu:dimension="M*L^2/(T^3*I)" tu:multiplier="1e-9" tu:form="20 lg field">
      <definition><h:p>A logarithmic level, relative to 1e-9 kg*m^2/(s^3*A).</h:p></definition>
    </unit>
    <unit id="banana" title="banana dose" symbol="BED" unitType="unitType:radioactive_equivalent_dose" parentSI="si:sievert" multiplierToSI="1e-7" tu:dimension="L^2/T^2" tu:multiplier="1e-7" tu:kind="3823610440 dose equivalent" tu:exact="false">
      <definition><h:p>Equal to 1e-7 m^2/s^2.</h:p></definition>
    </unit>
    <unit id="word" title="machine word" symbol="wd" unitType="type:information" parentSI="unit:si.bit" multiplierToSI="32" tu:dimension="info" tu:multiplier="32">
      <definition><h:p>Equal to 32 bit.</h:p></definition>
    </unit>
    <unit id="smoot_per_hour" title="smoot per hour" symbol="smoot/h" unitType="unitType:velocity" parentSI="si:m.s-1" multiplierToSI="0.0004727222222222222" tu:dimension="L/T" tu:multiplier="8509/18000000">
      <definition><h:p>Equal to 8509/18000000 m/s.</h:p></definition>
    </unit>
    <unit id="span" title="span" symbol="span" unitType="unitType:length" parentSI="si:m" multiplierToSI="0.2286" tu:dimension="L" tu:multiplier="0.2286">
      <definition><h:p>Equal to 0.2286 m.</h:p></definition>
    </unit>
    <unit id="insulin" title="insulin unit" symbol="IU" unitType="unitType:mass" parentSI="si:kg" multiplierToSI="3.47e-8" tu:dimension="M" tu:multiplier="3.47e-8">
      <definition><h:p>Equal to 3.47e-8 kg.</h:p></definition>
    </unit>
    <unit id="water_gauge" title="inch of water gauge" symbol="inH2Og" unitType="unitType:pressure" parentSI="si:pascal" multiplierToSI="250" constantToSI="101325" tu:dimension="M/(L*T^2)" tu:multiplier="250" tu:constant="101325">
      <definition><h:p>Steps of 250 kg/(m*s^2), counted from 101325 kg/(m*s^2).</h:p></definition>
    </unit>
    <unit id="head" title="head loss" symbol="hdl" unitType="unitType:pressure" parentSI="si:pascal" multiplierToSI="10000" tu:dimension="M/(L*T^2)" tu:multiplier="10000" tu:form="difference">
      <definition><h:p>Equal to 10000 kg/(m*s^2).</h:p></definition>
    </unit>
    <unit id="NISTu133" title="degree Fahrenheit" symbol="degF" unitType="unitType:temperature" parentSI="si:k" multiplierToSI="0.5555555555555556" constantToSI="255.37222222222223" tu:dimension="Theta" tu:multiplier="5/9" tu:constant="45967/180" tu:authority="NIST SP 811, B.8">
      <definition><h:p>Steps of 5/9 K, counted from 45967/180 K.</h:p></definition>
      <tu:symbol>&#x2109;</tu:symbol>
      <tu:symbol>&#xB0; F</tu:symbol>
      <tu:symbol>&#xBA;F</tu:symbol>
      <tu:name>fahrenheit</tu:name>
      <tu:name>degree F</tu:name>
      <tu:name>deg F</tu:name>
    </unit>
    <unit id="NISTu381" title="dBm" symbol="dBm" unitType="unitType:power" parentSI="si:watt" multiplierToSI="NaN" tu:dimension="M*L^2/T^3" tu:multiplier="0.001" tu:form="10 lg power" tu:authority="ITU-R V.574">
      <definition><h:p>A logarithmic level, relative to 0.001 kg*m^2/s^3.</h:p></definition>
      <tu:symbol>dB_mW</tu:symbol>
      <tu:name>decibel-milliwatt</tu:name>
    </unit>
    <unit id="NISTu332" title="pH" symbol="pH" unitType="unitType:amount_concentration" parentSI="si:m-3.mol" multiplierToSI="NaN" tu:dimension="N/L^3" tu:multiplier="1000" tu:form="-1 lg other" tu:authority="IUPAC Green Book, 3rd ed.">
      <definition><h:p>A logarithmic level, relative to 1000 mol/m^3.</h:p></definition>
    </unit>
    <unit id="NISTu28" title="gray" symbol="Gy" unitType="unitType:absorbed_dose" parentSI="si:gray" multiplierToSI="1" tu:dimension="L^2/T^2" tu:multiplier="1" tu:kind="2146331435 absorbed dose" tu:authority="SI Brochure, 9th ed., Table 4">
      <definition><h:p>Equal to 1 m^2/s^2.</h:p></definition>
    </unit>
    <unit id="NISTu25" title="becquerel" symbol="Bq" unitType="unitType:radioactivity" parentSI="si:becquerel" multiplierToSI="1" tu:dimension="T^-1" tu:multiplier="1" tu:kind="83941655 activity referred to &#x2026;" tu:authority="SI Brochure, 9th ed., Table 4">
      <definition><h:p>Equal to 1 s^-1.</h:p></definition>
    </unit>
    <unit id="NISTu149" title="degree (degree of arc)" symbol="deg" unitType="unitType:angle" parentSI="si:radian" multiplierToSI="0.017453292519943295" tu:dimension="phi" tu:multiplier="pi/180" tu:authority="SI Brochure, 9th ed., Table 8">
      <definition><h:p>Equal to pi/180 rad.</h:p></definition>
      <tu:symbol>&#xBA;</tu:symbol>
      <tu:name>degree</tu:name>
      <tu:name>arc degree</tu:name>
      <tu:name xml:lang="fr">degr&#xE9;</tu:name>
    </unit>
    <unit id="NISTu207" title="pound-force per square inch" symbol="lbf*in^-2" unitType="unitType:pressure" parentSI="si:pascal" multiplierToSI="6894.757293168362" tu:dimension="M/(L*T^2)" tu:multiplier="8896443230521/1290320000">
      <definition><h:p>Equal to 8896443230521/1290320000 kg/(m*s^2).</h:p></definition>
      <tu:symbol>psi</tu:symbol>
      <tu:name>pound per square inch</tu:name>
    </unit>
    <unit id="NISTu289" title="dalton" symbol="Da" unitType="unitType:mass" parentSI="si:kg" multiplierToSI="1.66053906892e-27" tu:dimension="M" tu:multiplier="1.66053906892e-27" tu:exact="false" tu:authority="SI Brochure, 9th ed., Table 8">
      <definition><h:p>Equal to 1.66053906892e-27 kg.</h:p></definition>
    </unit>
    <unit id="NISTu155" title="decibel" symbol="dB" unitType="type:ratio_logarithm__B_" parentSI="unit:si.Np" multiplierToSI="0.11512925464970228" tu:dimension="gain" tu:multiplier="ln10/20" tu:authority="SI Brochure, 9th ed., Table 8">
      <definition><h:p>Equal to ln10/20 Np.</h:p></definition>
    </unit>
    <unit id="millimetre_per_second_squared" title="millimetre per second squared" symbol="mm/s^2" unitType="unitType:acceleration" parentSI="si:m.s-2" multiplierToSI="0.001" tu:dimension="L/T^2" tu:multiplier="0.001">
      <definition><h:p>Equal to 0.001 m/s^2.</h:p></definition>
    </unit>
    <unit id="NISTu175" title="gallon (US)" symbol="gal (US)" unitType="unitType:volume" parentSI="si:m3" multiplierToSI="0.003785411784" tu:dimension="L^3" tu:multiplier="0.003785411784" tu:authority="NIST Handbook 44, App. C">
      <definition><h:p>Equal to 0.003785411784 m^3.</h:p></definition>
      <tu:symbol>gal_US</tu:symbol>
      <tu:name>US gallon</tu:name>
    </unit>
    <unit id="psi_gauge" title="psi gauge" symbol="psig" unitType="unitType:pressure" parentSI="si:pascal" multiplierToSI="6894.757293168362" constantToSI="101325" tu:dimension="M/(L*T^2)" tu:multiplier="8896443230521/1290320000" tu:constant="101325" tu:authority="Derived: psi over one standard atmosphere">
      <definition><h:p>Steps of 8896443230521/1290320000 kg/(m*s^2), counted from 101325 kg/(m*s^2).</h:p></definition>
    </unit>
    <unit id="psi_absolute" title="psi absolute" symbol="psia" unitType="unitType:pressure" parentSI="si:pascal" multiplierToSI="6894.757293168362" tu:dimension="M/(L*T^2)" tu:multiplier="8896443230521/1290320000" tu:authority="Derived: psi over a vacuum">
      <definition><h:p>Equal to 8896443230521/1290320000 kg/(m*s^2).</h:p></definition>
    </unit>
    <unit id="psi_differential" title="psi differential" symbol="psid" unitType="unitType:pressure" parentSI="si:pascal" multiplierToSI="6894.757293168362" tu:dimension="M/(L*T^2)" tu:multiplier="8896443230521/1290320000" tu:form="difference" tu:authority="Derived: psi between two pressures">
      <definition><h:p>Equal to 8896443230521/1290320000 kg/(m*s^2).</h:p></definition>
    </unit>
    <unit id="NISTu131" title="nautical mile" symbol="M" unitType="unitType:length" parentSI="si:m" multiplierToSI="1852" tu:dimension="L" tu:multiplier="1852" tu:authority="NIST SP 811, B.8">
      <definition><h:p>Equal to 1852 m.</h:p></definition>
      <tu:symbol>nmi</tu:symbol>
      <tu:symbol>NM</tu:symbol>
    </unit>
    <unit id="NISTu86" title="grain (troy or apothecary)" symbol="gr" unitType="unitType:mass" parentSI="si:kg" multiplierToSI="6.479891e-5" tu:dimension="M" tu:multiplier="0.00006479891" tu:authority="NIST Handbook 44, App. C">
      <definition><h:p>Equal to 0.00006479891 kg.</h:p></definition>
      <tu:name>troy grain</tu:name>
      <tu:name>apothecary grain</tu:name>
      <tu:name>grain</tu:name>
    </unit>
    <unit id="si.pixel" title="pixel" symbol="pixel" unitType="type:pixel" parentSI="unit:si.pixel" multiplierToSI="1" tu:multiplier="1" tu:byIdOnly="true">
      <definition><h:p>Equal to 1 pixel.</h:p></definition>
    </unit>
    <unit id="si.pixel.per.m" title="pixel/m" symbol="pixel/m" unitType="type:resolution" parentSI="unit:si.pixel.per.m" multiplierToSI="1" tu:multiplier="1" tu:byIdOnly="true">
      <definition><h:p>Equal to 1 pixel/m.</h:p></definition>
    </unit>
    <unit id="si.bit" title="bit" symbol="bit" unitType="type:information" parentSI="unit:si.bit" multiplierToSI="1" tu:dimension="info" tu:multiplier="1" tu:byIdOnly="true">
      <definition><h:p>Equal to 1 bit.</h:p></definition>
    </unit>
    <unit id="si.Np" title="Np" symbol="Np" unitType="type:ratio_logarithm__B_" parentSI="unit:si.Np" multiplierToSI="1" tu:dimension="gain" tu:multiplier="1" tu:byIdOnly="true">
      <definition><h:p>Equal to 1 Np.</h:p></definition>
    </unit>
  </unitList>
</cml>
