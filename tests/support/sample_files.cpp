#include "tests/support/sample_files.h"

#include <QDataStream>
#include <QIODevice>
#include <zlib.h>

namespace chromapad::test::files {

const QByteArray cgats = "CGATS.17\n\n"
                         "INSTRUMENTATION\t\"i1Pro 2 ; Serial number 1001\"\n"
                         "MEASUREMENT_SOURCE\t\"MeasurementCondition=M2\tFilter=UVcut\"\n"
                         "CREATED\t\t\"2024-03-04T05:06:07\" # local time\n"
                         "NUMBER_OF_FIELDS\t6\nBEGIN_DATA_FORMAT\n"
                         "SAMPLE_ID\tSAMPLE_NAME\tRGB_R\tSPECTRAL_NM400\tSPECTRAL_NM410\tSPECTRAL_NM420\t\n"
                         "END_DATA_FORMAT\n\nNUMBER_OF_SETS\t2\nBEGIN_DATA\n"
                         "1\tGrün\t 255\t    0.2500\t    0.5000\t    1.0625\t\n"
                         "2\tlight skin\t 255\t    0.1000\t    0.2000\t    0.3000\t\n"
                         "END_DATA\n";

namespace {

QByteArray spectraShopRecord(const QByteArray& name, const QByteArray& source) {
    return "SPECTRUM_TYPE\t\"Reflective\"\nMEASUREMENT_GEOMETRY\t\"45:0\"\nMEASUREMENT_SOURCE\t\"" + source +
           "\"\nMEASUREMENT_FILTER\t\"None\"\nBEGIN_DATA_FORMAT\nSAMPLE_ID1\tSAMPLE_ID2" +
           QByteArray("\tSPECTRAL_NM\tSPECTRAL_VAL").repeated(3) + "\nEND_DATA_FORMAT\nBEGIN_DATA\n\"" + name +
           "\"\t\"\"\t\n400\t2.5E-1\n410\t5.0E-1\n420\t1.0625E+0\nEND_DATA\n";
}

} // namespace

const QByteArray spectraShop = "SpectraShop\t5.0\nNUMBER_OF_SETS\t2\n" + spectraShopRecord("Grün", "M1 (D50)") +
                               spectraShopRecord("Cut", "M2 (UV cut)");

const QByteArray qtx =
    "[STANDARD_DATA 0]\nSTD_NAME=Grün\nSTD_DATETIME=1700000000,\nSTD_REFLPOINTS=3,\nSTD_REFLINTERVAL=10,\n"
    "STD_REFLLOW=400,\nSTD_VIEWING=%R LAV SCE d/8 UV 400,\nSTD_INST_TYPE=SF600,\nSTD_R0=\n"
    "STD_R= 25.0, 50, 106.25,\n"
    "[BATCH_DATA 0]\nSTD_NAME=Grün\nBAT_NAME= 007\nBAT_REFLPOINTS=4,\nBAT_REFLINTERVAL=20,\n"
    "BAT_REFLLOW=380,\nBAT_R=.27,1,2,3[BATCH_DATA 1]\nSTD_NAME=Grün\nBAT_NAME=a=b\nBAT_REFLINTERVAL=10\n"
    "BAT_REFLLOW=400\nBAT_R=1,2,\n3\n";

const QByteArray cxf = R"(<?xml version="1.0" encoding="UTF-8"?>
<cc:CxF xmlns:cc="http://colorexchangeformat.com/CxF3-core"><cc:Resources><cc:ObjectCollection>
<cc:Object ObjectType="Target" Name="No spectrum" Id="t"/>
<cc:Object ObjectType="Standard" Name="Grün" Id="a"><cc:CreationDate>2024-03-04T05:06:07Z</cc:CreationDate><cc:ColorValues>
<cc:ReflectanceSpectrum ColorSpecification="s">0.25 0.5 1.0625</cc:ReflectanceSpectrum>
<cc:ColorCIELab ColorSpecification="s"><cc:L>50</cc:L><cc:A>1</cc:A><cc:B>2</cc:B></cc:ColorCIELab>
</cc:ColorValues></cc:Object></cc:ObjectCollection>
<cc:ColorSpecificationCollection><cc:ColorSpecification Id="s">
<cc:TristimulusSpec><cc:Illuminant>D50</cc:Illuminant><cc:Observer>2_Degree</cc:Observer></cc:TristimulusSpec>
<cc:MeasurementSpec><cc:MeasurementType>Spectrum_Reflectance</cc:MeasurementType>
<cc:GeometryChoice><cc:SphereGeometry>Specular_Excluded</cc:SphereGeometry></cc:GeometryChoice>
<cc:WavelengthRange StartWL="400" Increment="10"/><cc:BandpassCorrected>false</cc:BandpassCorrected>
<cc:Device><cc:Model>Ci7800</cc:Model><cc:DeviceFilter>Filter_UVD65</cc:DeviceFilter></cc:Device>
</cc:MeasurementSpec></cc:ColorSpecification></cc:ColorSpecificationCollection></cc:Resources>
<cc:CustomResources><cc:Object Name="Foreign"><cc:ReflectanceSpectrum>x</cc:ReflectanceSpectrum></cc:Object></cc:CustomResources>
</cc:CxF>
)";

const QByteArray json = R"({"format": "chromapad", "readings": [
{"name": "Grün", "wavelengths": [400, 410, 420], "values": [0.25, 0.5, 1.0625], "scale": "fraction", "side": "wire"},
{"name": "Filter", "values": [92, 1, -2], "quantity": "cielab", "illuminant": "C", "observer": "2"}]})";

/// The table begins at C3, and the declared size is far too large.
const QByteArray sheet = R"(<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
<dimension ref="A1:XFD1048576"/><sheetData>
<row r="1"><c r="A1" t="inlineStr"><is><t>Reel 7</t></is></c></row>
<row r="3"><c r="C3" t="s"><v>0</v></c><c r="D3"><v>400</v></c><c r="E3"><v>410</v></c><c t="str"><f>A</f><v>420 nm</v></c><c t="s"><v>2</v></c></row>
<row r="4"><c r="C4" t="s"><v>1</v></c><c r="D4" s="1"><v>0.25</v></c><c r="E4" s="1"><f>2*D4</f><v>0.5</v></c><c r="F4" s="1"><v>1.0625</v></c><c r="G4" s="3"><v>45355.25</v></c></row>
<row r="6"><c r="C6" s="2"><v>7</v></c><c r="D6" s="1"><v>0.01</v></c><c r="E6" s="1"><v>0.01</v></c><c r="F6" s="1"><v>0.01</v></c></row>
</sheetData></worksheet>)";

const QByteArray sharedStrings =
    "<sst><si><t>Name</t></si><si><r><t>Gr</t></r><r><t>ün</t></r><rPh><t>x</t></rPh></si><si><t>Date</t></si></sst>";

const QByteArray styles = R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts>
<cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
<cellXfs><xf numFmtId="0"/><xf numFmtId="10"/><xf numFmtId="164"/><xf numFmtId="22"/></cellXfs></styleSheet>)";

QByteArray workbook(const QMap<QByteArray, QByteArray>& parts) {
    const auto relationship = [](const QByteArray& id, const QByteArray& type, const QByteArray& target) -> QByteArray {
        return "<Relationship Id=\"" + id +
               "\" Type=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships/" + type +
               "\" Target=\"" + target + "\"/>";
    };
    QMap<QByteArray, QByteArray> all{
        {"_rels/.rels",
         "<Relationships>" + relationship("a", "officeDocument", "xl/workbook.xml") + "</Relationships>"},
        {"xl/_rels/workbook.xml.rels",
         "<Relationships>" + relationship("a", "worksheet", "worksheets/sheet1.xml") +
             relationship("b", "sharedStrings", "/xl/sharedStrings.xml") + relationship("c", "styles", "styles.xml") +
             relationship("d", "worksheet", "worksheets/sheet2.xml") + "</Relationships>"},
        {"xl/workbook.xml",
         R"(<workbook xmlns:r="r"><sheets><sheet name="Reel 7" r:id="a"/><sheet name="More" r:id="d"/></sheets></workbook>)"},
        {sheetPath, sheet},
        {"xl/sharedStrings.xml", sharedStrings},
        {"xl/styles.xml", styles}};
    all.insert(parts);
    return zipOf(all);
}

QByteArray zipOf(const QMap<QByteArray, QByteArray>& parts, quint32 statedSize) {
    QByteArray archive;
    QByteArray directory;
    const auto put = [](QByteArray& bytes, auto... numbers) {
        QDataStream stream(&bytes, QIODevice::Append);
        stream.setByteOrder(QDataStream::LittleEndian);
        (stream << ... << numbers);
    };
    for (const auto& [path, content] : parts.asKeyValueRange()) {
        const auto size = static_cast<quint32>(content.size());
        // Version, flags, method, time and date, checksum, both sizes, and the lengths of name and extra field.
        QByteArray common;
        put(common, quint16{20}, quint16{0}, quint16{0}, quint32{0},
            static_cast<quint32>(crc32(0, reinterpret_cast<const Bytef*>(content.constData()), size)), size,
            statedSize == 0 ? size : statedSize, static_cast<quint16>(path.size()), quint16{0});
        directory += QByteArray("PK\x01\x02\x14\x00", 6) + common;
        put(directory, quint16{0}, quint16{0}, quint16{0}, quint32{0}, static_cast<quint32>(archive.size()));
        directory += path;
        archive += "PK\x03\x04" + common + path + content;
    }
    QByteArray end = "PK\x05\x06";
    const auto count = static_cast<quint16>(parts.size());
    put(end, quint32{0}, count, count, static_cast<quint32>(directory.size()), static_cast<quint32>(archive.size()),
        quint16{0});
    return archive + directory + end;
}

const QByteArray odsContent = R"(<?xml version="1.0" encoding="UTF-8"?>
<office:document-content xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
 xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:text="urn:oasis:names:tc:opendocument:xmlns:text:1.0">
<office:body><office:spreadsheet><table:table table:name="Tabelle1">
<table:table-row><table:table-cell office:value-type="string"><text:p>Name</text:p></table:table-cell>
<table:table-cell office:value-type="string"><text:p>Date</text:p></table:table-cell>
<table:table-cell office:value-type="float" office:value="400"/><table:table-cell office:value-type="float" office:value="410"/>
<table:table-cell office:value-type="float" office:value="420"/><table:table-cell table:number-columns-repeated="16000"/></table:table-row>
<table:table-row table:number-rows-repeated="2"><table:table-cell office:value-type="string"><text:p>Grün</text:p></table:table-cell>
<table:table-cell office:value-type="date" office:date-value="2024-03-04T05:06:07"><text:p>4.3.</text:p></table:table-cell>
<table:table-cell office:value-type="float" office:value="25"><text:p>25,0</text:p></table:table-cell>
<table:table-cell office:value-type="float" office:value="50"/><table:table-cell office:value-type="float" office:value="106.25"/></table:table-row>
<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>
</table:table></office:spreadsheet></office:body></office:document-content>)";

QByteArray openDocument(const QByteArray& content) {
    return zipOf({{"mimetype", "application/vnd.oasis.opendocument.spreadsheet"}, {"content.xml", content}});
}

} // namespace chromapad::test::files
